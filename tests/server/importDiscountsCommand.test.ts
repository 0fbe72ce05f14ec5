import { existsSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { createKey, runCommand } from '../support/command'
import { ENGINES } from './support/api'
import { site } from './support/processes'

const CODES = 'name,code,type,discount,number cap,duration,expiry\nOld,OLD30,introductory,30%,10,3 invoices,2020-01-01'
const DISCOUNTS = 'Customer ID,Customer,Coupon,Discount,Cycles Left\nC1,Padma Traders,old30,,1\nC2,Meghna,,৳200,2\n'

function commandOn(storage) {
  const file = join(storage.data, 'rows.csv')
  return (name, text, ...args) => (writeFileSync(file, text), runCommand(storage, [name, file, ...args]))
}

test.each(ENGINES)('on %s, the command brings discounts over once, or not at all', async (engine) => {
  const { storage, serve } = await site(engine)
  const run = commandOn(storage)
  expect((await run('import', CODES, '--allow-expired')).stdout).toBe('Imported 1 code.\n')

  const refused = await run('import-discounts', `${DISCOUNTS}C3,Jamuna,OLD30,,4\n`)
  expect(refused.status).toBe(1)
  expect(refused.stderr).toContain('row 4, invoices_left "4": This discount is for only 3 invoices.')
  expect(JSON.parse((await run('import-discounts', DISCOUNTS, '--dry-run')).stdout)).toMatchObject([
    { company_id: 'C1', company_name: 'Padma Traders', discount_code: 'OLD30', invoices_left: 1 },
    { company_id: 'C2', discount: { discount_amount_type: 'fixed', discount_value: 200, recurring: true } },
  ])
  expect((await run('import-discounts', DISCOUNTS)).stdout).toBe('Imported 2 discounts.\n')
  expect((await run('import-discounts', `${DISCOUNTS}C3,Jamuna,OLD30,,0\n`)).stdout).toBe(
    'Imported 1 discount. Skipped 2 rows, imported before or repeated.\n',
  )

  const billing = (await serve()).client(await createKey(storage, 'billing'))
  const totals = []
  for (const [order_id, company_id] of ['C1', 'C1', 'C2', 'C2', 'C2', 'C3'].entries())
    totals.push((await billing.post('/orders', { order_id, company_id, amount: 1000 })).body.total)
  expect(totals).toEqual([700, 1000, 800, 800, 1000, 1000])
})

test('the command makes no database of its own', async () => {
  const { storage } = await site('sqlite')
  expect((await commandOn(storage)('import-discounts', DISCOUNTS)).status).toBe(1)
  expect(existsSync(join(storage.data, 'discount-desk.db'))).toBe(false)
})
