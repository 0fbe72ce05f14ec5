import { screen, waitFor, within } from '@testing-library/dom'
import { describe, expect, test } from 'vitest'
import { earlyQ3, intro50, lasting, terms } from '../support/codes'
import { backend, writes } from './support/backend'
import { useFullBackend } from './support/fullBackend'
import { click, clickInDialog, expectCodes, field, fill, openList, openPanel } from './support/panel'

const region = async (name) => within(await screen.findByRole('region', { name }))

async function tryIt(company, amount) {
  const card = await region('Try it')
  await fill({ 'Company ID': company, 'Amount in BDT': amount })
  await click('Try')
  const status = card.getByRole('status')
  await waitFor(() => expect(status).not.toBeEmptyDOMElement())
  return status.textContent
}

describe('on a five-route backend', () => {
  test('the page gives the terms and the reason for the state, and nothing that cannot work', async () => {
    backend.codes = [intro50({ expiration_date: '2030-01-31' })]
    await openList()
    await click('Intro2025 New Clients', 'link')
    const card = await region('Terms')
    card.getByText('50% off, up to 1000 BDT, for the first 100 companies, once each, until 31 Jan 2030')
    card.getByText(/It expired on 31 Jan 2030/)
    for (const name of ['Usage', 'History']) expect(screen.queryByRole('heading', { name })).toBeNull()
  })

  test('Try it prices each invoice, sends nothing, and says what it cannot see', async () => {
    backend.codes = [earlyQ3(lasting(3, 'months'))]
    await openPanel('/discount-codes/124')
    expect(await tryIt('STRANGER', '1000')).toContain('company_not_allowed')
    expect(await tryIt('COMP1001', '১,০০০')).toBe('300 BDT off. The company pays 700 BDT.')
    const dates = (await region('Invoice by invoice')).getAllByText(/2030/).map((cell) => cell.textContent)
    expect(dates).toEqual(['15 Jun 2030', '15 Jul 2030', '15 Aug 2030'])
    screen.getByText(/the Single Use Cap is not checked/)
    expect(writes()).toEqual([])
  })

  test('deleting the code leads back to the list', async () => {
    await openPanel('/discount-codes/123')
    await click('Delete')
    await clickInDialog('Yes, Delete')
    await expectCodes(['EARLYQ3'])
  })

  test('Duplicate opens the create form with the terms, unlocked, and no code', async () => {
    backend.codes = [intro50({ usage_count: 5 })]
    await openList()
    await click('Duplicate INTRO50', 'link')
    expect(await screen.findByLabelText('Discount Code')).toHaveValue('')
    expect(field('Discount Value')).toBeEnabled()
    await fill({ 'Discount Code': 'COPY' })
    await click('Create')
    await expectCodes(['COPY', 'INTRO50'])
    expect(writes()).toEqual([{ method: 'POST', path: '/api/discount-codes', body: terms({ discount_code: 'COPY' }) }])
  })
})

describe('on the bundled server', () => {
  test.each([
    ['WEBINAR15', 'NEW', 34.9, 5.24],
    ['INTRO50', 'NEW', 5000, 1000],
    ['EARLYQ3', 'NEW', 1000, 'inactive'],
    ['FAIRBOOTH', 'NEW', 1000, 'not_started'],
    ['CTGSHOW', 'NEW', 1000, 'expired'],
    ['PILOT', 'NEW', 1000, 'company_not_allowed'],
    ['REFER500', 'NEW', 999.99, 'below_minimum'],
    ['PILOT', 'COMP1001', 1000, 'company_limit_reached'],
    ['KHULNA', 'NEW', 1000, 'code_exhausted'],
  ])(
    'Try it and a real redemption agree: %s for %s on %d gives %s',
    async (discount_code, company_id, amount, outcome) => {
      const { other, codeNamed } = await useFullBackend('viewer')
      await openPanel(`/discount-codes/${(await codeNamed(discount_code)).id}`)
      const shown = await tryIt(company_id, String(amount))
      const { body } = await other.post('/redemptions', { discount_code, company_id, amount, order_id: 'real' })
      expect(body.code ?? body.discount_amount).toBe(outcome)
      expect(shown).toBe(
        body.code
          ? `Refused. ${body.message} ${body.code}`
          : `${body.discount_amount} BDT off. The company pays ${body.total} BDT.`,
      )
    },
  )

  test('an editor voids a redemption, and the usage and history follow', async () => {
    const { codeNamed } = await useFullBackend('editor')
    await openPanel(`/discount-codes/${(await codeNamed('PILOT')).id}`)
    const usage = await region('Usage')
    await usage.findByText('2 of 3')
    await click(/^Void DEMO-\d+-2$/)
    await clickInDialog('Void')
    await usage.findByText('1 of 3')
    expect(await (await region('History')).findByText('voided a redemption of')).toBeVisible()
  })

  test('a code’s page has no figure that says nothing', async () => {
    const { other } = await useFullBackend('viewer')
    const { body: code } = await other.post('/discount-codes', terms({ discount_code: 'PLAIN' }))
    await openPanel(`/discount-codes/${code.id}`)
    await screen.findByText('No attempt was refused in the last 90 days.')
    expect(screen.queryByRole('region', { name: 'Usage' })).toBeNull()

    await other.post('/orders', { order_id: '1', company_id: 'A', amount: 1000, codes: ['PLAIN'] })
    await openPanel(`/discount-codes/${code.id}`)
    const usage = await region('Usage')
    await usage.findByText('500 BDT')
    expect(usage.getAllByRole('listitem').map(({ textContent }) => textContent.replace(/\s+/g, ' ').trim())).toEqual([
      'Given away 500 BDT',
      'Companies 1 of 100',
      'Order value 1000 BDT',
    ])
  })

  test('renewals, holds and the budget add up to what the tables show', async () => {
    const { other } = await useFullBackend('viewer')
    const change = { discount_code: 'LIFE', discount_value: 10, expiration_date: null, budget_amount: 2000 }
    const { body: code } = await other.post('/discount-codes', terms({ ...change, ...lasting(6, 'invoices') }))
    const order = async (order_id, more) =>
      (await other.post('/orders', { order_id, company_id: 'A/B', amount: 5000, ...more })).body
    await order('1', { codes: ['LIFE'] })
    await order('2', { amount: 4000.1 })
    await order('3')
    await other.post(`/orders/${(await order('4')).id}/void`)
    await order('5', { company_id: 'C', amount: 1000, codes: ['LIFE'], hold_seconds: 600 })

    await openPanel(`/discount-codes/${code.id}`)
    const usage = await region('Usage')
    await usage.findByRole('link', { name: /^Given away 1400.01 BDT 900.01 BDT of it on 2 renewals$/ })
    expect(usage.getByText('Budget left').parentElement).toHaveTextContent('499.99 BDT of 2000 BDT')
    expect(usage.getByRole('link', { name: /100 BDT on 1 order$/ })).toHaveAttribute(
      'href',
      `/orders?code_id=${code.id}&status=held`,
    )
    const orders = await region('Orders')
    expect((await orders.findAllByRole('link', { name: 'A/B' }))[0]).toHaveAttribute('href', '/companies/A%2FB')
    expect(
      orders
        .getAllByRole('row')
        .slice(1)
        .map(({ cells }) => `${cells[4].textContent.trim()} ${cells[5].textContent.trim()}`),
    ).toEqual([
      '100.00 BDT On hold',
      '500.00 BDT Voided',
      '500.00 BDT Applied',
      '400.01 BDT Applied',
      '500.00 BDT Applied',
    ])
  })

  test('running discounts can still be cancelled after the code was deactivated', async () => {
    const { other, editElsewhere } = await useFullBackend()
    const { body: code } = await editElsewhere('FIRST2', { status: 'Inactive' })
    await openPanel(`/discount-codes/${code.id}`)
    await click('Cancel running discounts')
    await clickInDialog('Cancel discounts')
    await screen.findByText('Its running discounts have been cancelled.')
    expect((await other.get(`/redemptions?code_id=${code.id}`)).body[0].status).toBe('cancelled')
  })

  test('the overview’s counts link to their filters', async () => {
    await useFullBackend()
    await openList()
    await click('Over 80% used 3', 'link')
    await expectCodes(['BOISHAKH', 'WEBINAR15', 'POSBETA'])
  })
})
