// What the release is made to store: five months of a small business.
import { bearer } from '../../support/client.js'

export const ADMIN = { name: 'প্রশাসক', email: 'admin@example.com', password: 'a long password' }

export const terms = (discount_code, change) => ({
  name: `${discount_code} offer`,
  discount_code,
  discount_type: 'onboarding',
  discount_amount_type: 'percentage',
  discount_value: 15,
  discount_number_cap: 10,
  ...change,
})

const fixed = (discount_value) => ({ discount_amount_type: 'fixed', discount_value })
const lasting = (duration_value, duration_type) => ({
  discount_type: 'introductory_period',
  duration_type,
  duration_value,
})

const CODES = [
  terms('EID-25', {
    name: 'ঈদ ২৫ – র\u200d্যাব',
    discount_amount_cap: 1000.5,
    single_use_cap: 2,
    metadata: { দল: 'বিক্রয়', note: 'a "b", c' },
  }),
  terms('EARLY', {
    ...fixed(300),
    discount_type: 'early_access',
    companies: ['COMP1', 42, '007', 'সি২৫', 'Two Words'],
    min_order_amount: 250,
  }),
  terms('MONTHS', {
    ...lasting(6, 'months'),
    discount_value: 29,
    discount_amount_cap: 500,
    expiration_date: '2030-03-31',
  }),
  terms('ONE-MONTH', lasting(1, 'months')),
  terms('INVOICES', { ...lasting(3, 'invoices'), ...fixed(99.99) }),
  terms('CANCELLED', lasting(2, 'invoices')),
  terms('PAUSED', lasting(12, 'months')),
  terms('FULL', { discount_number_cap: 1, single_use_cap: 2 }),
  terms('NEARLY', { discount_number_cap: 6, expiration_date: '2030-06-20' }),
  terms('REFUNDED', { discount_number_cap: 1 }),
  terms('LATER', {
    start_date: '2030-09-01',
    expiration_date: '2030-12-31',
    name: '=1+1, "quoted"\nand a second line',
  }),
  terms('007', { discount_value: 100, status: 'Inactive' }),
  // Company ids with invisible marks.
  terms('LISTED', { companies: ['\u200eACME', 'BE\u00adTA', 'BETA', '\u200b'] }),
  terms('TWICE', lasting(3, 'invoices')),
]

/** Every kind of mark, and a space that one of them hides from trimming. */
const EVERY_MARK =
  '\u200b A\xad\u034f\u0600\u061c\u115f\u17b4\u180e\u200d\u202e\u2066\u3164\ufe0f\ufeff\uffa0\ufff9\u{1d173}\u{e0041}CME'

export async function fill(desk) {
  await desk.client().post(201, '/setup', { ...ADMIN, token: desk.setUpToken() })
  const owner = desk.client({ cookie: desk.cookie })
  const credentials = {}
  for (const role of ['admin', 'editor', 'viewer', 'billing'])
    credentials[role] = bearer(
      (await owner.post(201, '/keys', { name: role, role }, { headers: { 'idempotency-key': role } })).key,
    )
  const revoked = await owner.post(201, '/keys', { name: 'revoked', role: 'admin' })
  await owner.delete(204, `/keys/${revoked.id}`)
  credentials.revoked = bearer(revoked.key)
  for (const role of ['editor', 'viewer'])
    await owner.post(201, '/users', { ...ADMIN, name: role, email: `${role}@example.com`, role })

  const [editor, billing] = [credentials.editor, credentials.billing].map(desk.client)
  const codes = {}
  for (const code of CODES) codes[code.discount_code] = (await owner.post(201, '/discount-codes', code)).id
  async function edit(code, change) {
    const path = `/discount-codes/${codes[code]}`
    await editor.put(200, path, { ...(await editor.get(path)), ...change })
  }

  const orders = {}
  async function redeem(order_id, code, company_id, amount = 1000) {
    const what = typeof code === 'string' ? { discount_code: code } : { discount: code }
    orders[order_id] = (await billing.post(201, '/redemptions', { ...what, company_id, amount, order_id })).id
  }
  const renew = (order, order_id, change) =>
    billing.post(200, `/redemptions/${orders[order]}/invoices`, { order_id, amount: 2000, ...change })
  const refund = (order) => billing.post(200, `/redemptions/${orders[order]}/void`)

  await redeem('eid-a', ' eid-25 ', 'A', 34.9)
  await redeem('eid-a2', 'EID-25', 'A', 1e9)
  await redeem('অর্ডার-১', 'EID-25', 'সি২৫')
  await redeem(9001, 'EARLY', 42, 250)
  for (const code of ['MONTHS', 'ONE-MONTH', 'INVOICES', 'CANCELLED', 'PAUSED'])
    for (const company of ['A', 'B']) await redeem(`${code}-${company}`, code, company)
  for (const code of ['INVOICES', 'CANCELLED']) await redeem(`${code}-C`, code, 'C')
  await redeem('full', 'FULL', 'A')
  await redeem('refunded', 'REFUNDED', 'A')
  for (const company of [1, 2, 3, 4, 5]) await redeem(`nearly-${company}`, 'NEARLY', company)

  const percent = { discount_amount_type: 'percentage', discount_value: 12.5 }
  await redeem('api-once', fixed(50), 7)
  await redeem(
    'api-cycles',
    { ...percent, discount_amount_cap: 200, recurring: true, cycle_limit: 3, metadata: { campaign: 'ফিরে আসা' } },
    'A',
  )
  await redeem('api-until', { ...percent, recurring: true, end_time: '2030-07-01T12:00:00+06:00' }, 'B')
  await redeem('api-forever', { ...percent, discount_value: 0.01, recurring: true }, 'C')

  await redeem('api-marked', { ...percent, recurring: true }, 'DELTA\u200f')
  await redeem('listed', 'LISTED', '\u200eACME')
  await redeem('twice-marked', 'TWICE', EVERY_MARK)
  await redeem('twice-voided', 'TWICE', 'BETA\u2060')
  await redeem('twice-other', 'TWICE', 'র\u200d্যাব')

  // Already 28 February in Dhaka.
  desk.setTime('2030-02-27T19:00:00Z')
  await renew('ONE-MONTH-A', 'month-last-day', { invoice_date: '2030-02-27' })
  await renew('ONE-MONTH-A', 'month-ended')
  for (const order of [
    'MONTHS-A',
    'INVOICES-A',
    'INVOICES-B',
    'CANCELLED-B',
    'api-cycles',
    'api-until',
    'twice-marked',
    'eid-a',
  ])
    await renew(order, `${order}-2`)
  for (const order of ['refunded', 'INVOICES-C', 'CANCELLED-C', 'twice-voided']) await refund(order)

  desk.setTime('2030-05-31T04:00:00Z')
  await edit('CANCELLED', { status: 'Inactive', deactivation_mode: 'cancel_existing' })
  await edit('CANCELLED', { status: 'Active' })
  await edit('PAUSED', { status: 'Inactive', deactivation_mode: 'future_only' })
  await edit('EARLY', { name: 'Early bird', discount_number_cap: 20 })
  for (const order of ['MONTHS-A', 'INVOICES-A', 'INVOICES-C', 'CANCELLED-A']) await renew(order, `${order}-3`)
  await renew('INVOICES-A', 'invoices-ended')
  await redeem('eid-may', 'EID-25', 'B', 4999)

  for (const [prefix, companies] of [
    ['FAIR-', []],
    ['VIP-', ['ACME\u200b', 'ACME', 42]],
  ]) {
    const batch = { template: terms(undefined, { name: `মেলা ${prefix}`, companies }), prefix, length: 8, count: 2 }
    await editor.post(201, '/batches', batch, { headers: { 'idempotency-key': prefix } })
  }
  const [fromBatch] = await editor.get('/discount-codes?batch_id=1')
  await redeem('batch', fromBatch.discount_code, 'A')
  const imported = [terms('IMPORTED', fixed(10)), terms('IMPORTED-OLD', { expiration_date: '2029-12-31' })]
  await editor.post(201, '/discount-codes/import', { codes: imported, allow_expired: true })
  await editor.post(200, '/discount-codes/bulk', {
    action: 'set_expiry',
    filter: { batch_id: 1 },
    expiration_date: '2031-01-01',
  })
  // Last, so that a reused id would show.
  codes.DELETED = (await editor.post(201, '/discount-codes', terms('DELETED'))).id
  await editor.delete(204, `/discount-codes/${codes.DELETED}`)

  desk.setTime('2030-06-14T04:00:00Z')
  await desk.client().post(200, '/sign-in', { email: ADMIN.email, password: ADMIN.password })
  credentials.signedIn = { cookie: desk.cookie }

  const repeatable = desk.log.filter(({ request }) => /^\/(redemptions|batches)/.test(request.path))
  return { credentials, codes, orders, repeatable: repeatable.map(({ request }) => request) }
}
