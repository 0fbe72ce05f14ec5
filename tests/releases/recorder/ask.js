// What the release is asked about its stored data. `varies` names the fields of an answer that are random or a new id.
import { ADMIN, terms } from './fill.js'
import { carryOnOrders, readOrders } from './orders.js'

const NEW_ID = { varies: ['id'] }

async function read({ admin, viewer, billing, signedIn }, { codes }) {
  await signedIn.get('/meta', { varies: ['version'] })
  for (const path of ['/health', '/users', '/audit?page_size=200']) await admin.get(path)
  // A key's use is stored a moment after its request.
  await admin.get('/keys', { varies: ['last_used_at'] })
  for (const path of ['/discount-codes', '/discount-codes/export.csv', '/batches', '/overview']) await viewer.get(path)
  for (const query of [
    ...['active', 'scheduled', 'used_up', 'expired', 'inactive', 'expiring', 'nearly_used_up'].map(
      (state) => `state=${state}`,
    ),
    ...['name', '-discount_code', 'expiration_date'].map((sort) => `sort=${sort}`),
    ...['month', 'ঈদ ২৫', '২৫ – র', 'র\u200d্যাব'].map((q) => `q=${encodeURIComponent(q)}`),
    'type=early_access',
    'source=import',
    'batch_id=2',
  ])
    await viewer.get(`/discount-codes?${query}&page=1&page_size=2`)
  await viewer.get('/discount-codes?source=api')
  await viewer.get(`/discount-codes/${codes['EID-25']}`)
  for (const code of ['EID-25', 'MONTHS', 'INVOICES', 'CANCELLED', 'REFUNDED', 'TWICE', 'LATER'])
    await viewer.get(`/discount-codes/${codes[code]}/usage`)
  for (const code of ['EARLY', 'CANCELLED', 'TWICE', 'DELETED']) await viewer.get(`/audit?code_id=${codes[code]}`)
  for (const query of [
    '?page_size=200',
    '?page=2&page_size=3',
    '?company_id=42',
    `?code_id=${codes.CANCELLED}`,
    '/export.csv',
  ])
    await billing.get(`/redemptions${query}`)
}

async function refuse({ editor, viewer, billing, revoked }, { codes, orders }) {
  const order = { discount_code: 'EID-25', company_id: 'A', amount: 34.9, order_id: 'eid-a' }
  for (const change of [
    { amount: 35 },
    { company_id: 'B' },
    { discount_code: 'FULL' },
    { confirm_total: 1 },
    { order_id: 'MONTHS-A-2' },
  ])
    await billing.post(409, '/redemptions', { ...order, ...change })
  for (const [redemption, order_id, amount] of [
    ['MONTHS-A', 'MONTHS-A-2', 5],
    ['MONTHS-B', 'MONTHS-A-2', 2000],
    ['MONTHS-A', 'MONTHS-A', 1000],
  ])
    await billing.post(409, `/redemptions/${orders[redemption]}/invoices`, { order_id, amount })
  await billing.post(409, '/redemptions', { ...order, company_id: 'Z', order_id: 'unused', confirm_total: 1 })
  await billing.post(400, '/redemptions', { ...order, company_id: '', amount: 0.001 })

  for (const [discount_code, company_id] of [
    ['DELETED', 'Z'],
    ['PAUSED', 'Z'],
    ['LATER', 'Z'],
    ['MONTHS', 'Z'],
    ['EARLY', 'সি25'],
    ['EARLY', '007'],
    ['EID-25', 'A'],
    ['FULL', 'Z'],
  ]) {
    await billing.post(200, '/quotes', { discount_code, company_id, amount: 100 })
    await billing.post(422, '/redemptions', { discount_code, company_id, amount: 100, order_id: 'unused' })
  }

  const used = `/discount-codes/${codes.REFUNDED}`
  await editor.delete(400, used)
  await editor.put(400, used, terms('REFUNDED', { discount_value: 20 }))
  await editor.put(409, `/discount-codes/${codes.EARLY}`, terms('EARLY', { version: 1 }))
  await editor.delete(404, `/discount-codes/${codes.DELETED}`)
  await editor.post(400, '/discount-codes', terms('eid-25'))
  await editor.post(
    409,
    '/batches',
    { template: terms('OTHER'), length: 8, count: 1 },
    { headers: { 'idempotency-key': 'FAIR-' } },
  )
  await viewer.post(403, '/discount-codes', terms('NEW'))
  await billing.delete(403, used)
  await revoked.post(401, '/quotes', order)
}

async function carryOn(desk, { admin, editor, billing, signedIn }, { codes, orders }) {
  await editor.post(201, '/discount-codes', terms('DELETED'))
  await editor.put(200, '/discount-codes/:new', terms('RENAMED', { version: 1 }))
  await editor.post(200, '/discount-codes/import/taken', { codes: ['renamed', 'DELETED'] })

  let count = 0
  const renew = (id, change) =>
    billing.post(200, `/redemptions/${id}/invoices`, { order_id: `new-${++count}`, amount: 2000, ...change })
  const redeem = (status, discount_code, company_id) =>
    billing.post(
      status,
      '/redemptions',
      { discount_code, company_id, amount: 1000, order_id: `new-${++count}` },
      NEW_ID,
    )
  for (const order of Object.keys(orders).filter((name) => /^([A-Z]|api|twice)/.test(name))) await renew(orders[order])
  // Their last discounted invoice was the one above.
  for (const order of ['INVOICES-B', 'api-cycles', 'twice-marked']) await renew(orders[order])
  for (const invoice_date of ['2030-07-30', '2030-07-31']) await renew(orders['MONTHS-B'], { invoice_date })
  for (const invoice_date of ['2030-07-01', '2030-07-02']) await renew(orders['api-until'], { invoice_date })

  await redeem(201, 'FULL', 'A')
  await redeem(422, 'FULL', 'A')
  await redeem(201, 'REFUNDED', 'B')
  await redeem(422, 'REFUNDED', 'A')
  await redeem(422, 'NEARLY', '5')
  await redeem(201, 'NEARLY', 6)
  await redeem(422, 'NEARLY', 7)
  await billing.post(200, `/redemptions/${orders['nearly-1']}/void`)
  await redeem(422, 'NEARLY', 2)
  await redeem(201, 'NEARLY', 7)
  await redeem(201, 'INVOICES', 'C')
  for (let invoice = 0; invoice < 3; invoice++) await renew(':new')
  const discount = { discount_amount_type: 'fixed', discount_value: 5, recurring: true }
  await billing.post(
    201,
    '/redemptions',
    { discount, company_id: 'A', amount: 10, order_id: 'new-api' },
    { varies: ['id', 'code_id', 'discount_code'] },
  )
  await renew(':new')

  await editor.post(200, '/discount-codes/bulk', {
    action: 'deactivate',
    ids: [codes.MONTHS],
    deactivation_mode: 'cancel_existing',
  })
  await renew(orders['MONTHS-A'])
  // Saved as they were read, marks and all.
  const listed = await editor.get(`/discount-codes/${codes.LISTED}`)
  await editor.put(200, `/discount-codes/${listed.id}`, { ...listed, name: 'Still listed' })
  const [marked] = await editor.get('/discount-codes?source=api&q=delta')
  await editor.put(200, `/discount-codes/${marked.id}`, { ...marked, status: 'Inactive' })
  await editor.post(200, '/discount-codes/bulk', { action: 'delete', filter: { source: 'import' } })

  for (const code of ['MONTHS', 'INVOICES', 'NEARLY'])
    for (const path of [`/discount-codes/${codes[code]}`, `/discount-codes/${codes[code]}/usage`])
      await editor.get(path)
  await editor.get(`/redemptions?code_id=${codes.NEARLY}`, NEW_ID)
  await editor.get(`/audit?code_id=${codes.MONTHS}`, NEW_ID)
  await editor.get('/overview')

  await desk.client().post(200, '/sign-in', { email: 'editor@example.com', password: ADMIN.password })
  await desk.client().post(401, '/sign-in', { email: ADMIN.email, password: 'not the password' })
  await admin.post(
    201,
    '/keys',
    { name: 'billing', role: 'billing' },
    { headers: { 'idempotency-key': 'billing' }, varies: ['key', 'prefix'] },
  )
  await billing.post(401, '/quotes', {})
  await signedIn.post(204, '/sign-out')
  await signedIn.post(401, '/quotes', {})
}

export async function ask(desk, stored) {
  desk.setTime('2030-06-15T06:00:00Z')
  const clients = Object.fromEntries(
    Object.entries(stored.credentials).map(([name, headers]) => [name, desk.client(headers)]),
  )
  await read(clients, stored)
  await readOrders(clients, stored)
  for (const { path, body, headers } of [...stored.repeatable, ...stored.more.repeatable])
    await desk.client(headers).post(200, path, body)
  await refuse(clients, stored)
  await carryOnOrders(clients, stored)
  await carryOn(desk, clients, stored)
}
