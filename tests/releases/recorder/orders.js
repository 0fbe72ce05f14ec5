// What format 2 added: orders, holds, gifts, webhooks, linked accounts and staged codes. It comes after fill.js, on
// codes and companies of its own.
import { terms } from './fill.js'

const lasting = (duration_value, duration_type) => ({
  discount_type: 'introductory_period',
  duration_type,
  duration_value,
})

const CODES = [
  terms('TEAM', { ...lasting(6, 'months'), discount_value: 40, plans: ['team', 'প্রো'], combinable: true }),
  terms('FLAT', { discount_amount_type: 'fixed', discount_value: 100.01, combinable: true }),
  terms('BUDGET', { discount_value: 50, budget_amount: 1200, first_order_only: true }),
  terms('THRICE', { ...lasting(3, 'invoices'), discount_amount_cap: 200 }),
  terms('HELD', { discount_number_cap: 1 }),
  terms('GIFT', lasting(3, 'months')),
]

const EVENTS = ['order.applied', 'order.voided', 'code.created', 'code.updated', 'code.deleted']
const key = (name) => ({ headers: { 'idempotency-key': name } })

export async function fillOrders(desk, { credentials, codes }) {
  const [admin, editor, billing] = ['admin', 'editor', 'billing'].map((role) => desk.client(credentials[role]))
  const logged = desk.log.length
  desk.setTime('2030-06-14T05:00:00Z')
  for (const code of CODES) codes[code.discount_code] = (await editor.post(201, '/discount-codes', code)).id

  const hooks = {}
  for (const name of ['takes', 'fails', 'gone', 'paused']) {
    const endpoint = { url: `${desk.receiverUrl}/${name}?token=secret`, description: `It ${name}`, events: EVENTS }
    hooks[name] = (await admin.post(201, '/webhooks', endpoint, key(name))).id
  }
  await admin.put(200, `/webhooks/${hooks.paused}`, { paused: true })
  await admin.post(200, `/webhooks/${hooks.takes}/rotate-secret`)

  const placed = {}
  async function order(order_id, company_id, change) {
    const body = { order_id, company_id, ...(!change?.lines && { amount: 1000 }), ...change }
    placed[order_id] = (await billing.post(201, '/orders', body)).id
  }
  const lines = [
    { id: 'seats', plan: 'team', amount: 2999 },
    { id: 'sms', amount: 499.99 },
  ]
  await order('O-1', 'PADMA', { lines, codes: ['team', 'flat'], subscription_id: 'S1', date: '2030-04-14' })
  await desk.untilDelivered(admin, hooks)
  await admin.delete(
    204,
    `/webhooks/${(await admin.post(201, '/webhooks', { url: desk.receiverUrl, events: EVENTS })).id}`,
  )
  for (const name of ['takes', 'fails']) await admin.put(200, `/webhooks/${hooks[name]}`, { paused: true })

  await order('O-2', 'PADMA', { lines, subscription_id: 'S1', date: '2030-05-14' })
  await order('O-3', 'PADMA', { lines, subscription_id: 'S1', date: '2030-05-20', mid_cycle: true })
  await order('O-4', 'PADMA', { lines, subscription_id: 'S2' })
  await order('O-5', 'MEGHNA', { lines: [{ plan: 'প্রো', amount: 12000 }], codes: ['TEAM'], period_months: 12 })
  await order('O-6', 'JAMUNA', { amount: 0, codes: ['THRICE'] })
  await order('O-7', 7001, { codes: ['THRICE'], amount: 5000, date: '2030-05-01' })
  await order('O-8', 7001, { date: '2030-06-01' })
  await order('O-9', 'TEESTA', { codes: ['BUDGET'], first_order: true, amount: 2000 })
  const discount = { discount_amount_type: 'percentage', discount_value: 7.5, recurring: true, combinable: true }
  await order('O-10', 'SURMA', { discount })
  await order('VOIDED', 'KARNA', { codes: ['FLAT'], date: '2030-03-10' })
  await order('AHEAD', 'HALDA', { codes: ['FLAT'], date: '2030-07-01' })
  await order('CONFIRMED', 'GORAI', { codes: ['THRICE'], hold_seconds: 600 })
  await order('LAPSED', 'ATRAI', { codes: ['FLAT'], hold_seconds: 60 })
  await order('LIVE', 'FENI', { codes: ['HELD'], hold_seconds: 604_800 })
  await billing.post(200, `/orders/${placed.CONFIRMED}/confirm`)
  for (const name of ['VOIDED', 'AHEAD', 'O-8']) await billing.post(200, `/orders/${placed[name]}/void`)

  const gifts = {}
  for (const company_id of ['WAITING', 'STARTED', 'ENDED', 'TAKEN-BACK'])
    gifts[company_id] = (
      await editor.post(201, '/companies/discounts', { company_id, discount_code: 'GIFT' }, key(company_id))
    ).id
  await order('O-11', 'STARTED')
  await editor.post(200, `/redemptions/${gifts.ENDED}/cancel`)
  await editor.post(200, `/redemptions/${gifts['TAKEN-BACK']}/void`)

  await desk.signOn('viewer@example.com')

  const isRepeatable = ({ method, path, body }) =>
    method === 'post' && (path === '/companies/discounts' || (path === '/orders' && /^O-[^8]/.test(body.order_id)))
  const repeatable = desk.log
    .slice(logged)
    .map(({ request }) => request)
    .filter(isRepeatable)
  return { placed, gifts, hooks, repeatable }
}

/** Before anything that changes a code, since that clears the staged ones away. */
export async function readOrders({ admin, viewer }, { codes, more: { placed, gifts, hooks } }) {
  for (const query of [
    '?page_size=200',
    '/export.csv',
    ...['held', 'lapsed', 'voided'].map((status) => `?status=${status}`),
    `?code_id=${codes.TEAM}`,
    '?plan=team',
    '?q=o-1',
    '?from=2030-05-01&to=2030-05-31',
  ])
    await viewer.get(`/orders${query}`)
  for (const name of ['O-1', 'O-3', 'O-5', 'VOIDED', 'LIVE']) await viewer.get(`/orders/${placed[name]}/breakdown`)
  for (const id of Object.values(gifts)) await viewer.get(`/redemptions/${id}`)
  for (const query of ['?page_size=200', '?discount=running', '/codes?company_id=42'])
    await viewer.get(`/companies${query}`)
  for (const company of ['PADMA', 'MEGHNA', 'JAMUNA', 7001, 'STARTED'])
    await viewer.get(`/companies/discounts?company_id=${company}`)
  for (const code of ['TEAM', 'FLAT', 'THRICE'])
    for (const part of ['usage', 'renewals']) await viewer.get(`/discount-codes/${codes[code]}/${part}`)
  for (const by of ['month', 'code', 'company'])
    await viewer.get(`/reports/discounts?from=2030-01-01&to=2030-12-31&by=${by}`)
  await viewer.get('/reports/promised')
  await viewer.get('/discount-codes/count?q=staged')
  await admin.get('/webhooks')
  for (const id of Object.values(hooks)) await admin.get(`/webhooks/${id}/deliveries?page_size=200`)
}

export async function carryOnOrders({ editor, billing }, { more: { placed } }) {
  const varies = ['id', 'redemption_id']
  let count = 0
  const order = (status, company_id, change) =>
    billing.post(status, '/orders', { order_id: `O-new-${++count}`, company_id, amount: 1000, ...change }, { varies })

  await order(422, 'OTHER', { codes: ['HELD'] })
  await billing.post(200, `/orders/${placed.LIVE}/confirm`)
  await billing.post(200, `/orders/${placed.LAPSED}/confirm`, undefined, { varies })
  await billing.post(409, '/orders', { order_id: 'O-1', company_id: 'PADMA', amount: 1 })
  await order(422, 'OTHER', { codes: ['BUDGET'], first_order: true })
  await order(201, 'OTHER', { codes: ['BUDGET'], first_order: true, amount: 400 })
  for (const month of ['06', '07', '08', '09', '10'])
    await order(201, 'PADMA', {
      amount: undefined,
      lines: [{ plan: 'team', amount: 1000 }],
      subscription_id: 'S1',
      date: `2030-${month}-14`,
    })
  for (const company of [7001, 7001, 7001, 'JAMUNA', 'SURMA', 'WAITING', 'ENDED', 'TAKEN-BACK'])
    await order(201, company)
  for (const date of ['2030-07-14', '2030-08-14', '2030-09-14']) await order(201, 'STARTED', { date })
  await billing.post(200, `/orders/${placed['O-5']}/void`)
  await editor.get('/reports/discounts?from=2030-01-01&to=2030-12-31&by=code')
}
