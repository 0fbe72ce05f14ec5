// Random sequences of everything that can happen to orders, against a small separate model.
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { addDays, addMonths } from '@/domain/shared/dateMath'
import { fixed, lasting, percent } from '../support/codes'
import { ENGINES, offOf, startApi } from './support/api'
import { MODEL_CODES, newModel, totalOff } from './support/orderModel'

const SEEDS = Array.from({ length: Number(process.env.ORDER_SEQUENCES ?? 2) }, (_, index) => index + 1)
const STEPS = 120

const termsOf = (code) => ({
  discount_code: code.name,
  ...(code.taka ? fixed(code.taka) : percent(code.percent)),
  ...(code.invoices !== 1 && (code.months ? lasting(code.months, 'months') : lasting(code.invoices, 'invoices'))),
  discount_number_cap: code.cap,
  single_use_cap: code.uses,
  budget_amount: code.budget,
  combinable: code.combinable,
})

const dayOf = (month) => new Date(Date.UTC(2031, month, 1))
const dateOf = (month) => dayOf(month).toISOString().slice(0, 10)

describe.each(ENGINES)('on %s', (engine) => {
  test.each(SEEDS)(
    'caps, budgets, periods and totals agree with the model after each step of sequence %d',
    async (seed) => {
      const api = await startApi(engine)
      const model = newModel()
      const stored = new Map()
      for (const code of MODEL_CODES) stored.set(code, await api.create(termsOf(code)))
      const luck = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: STEPS * 12 })
      const pick = (choices) => choices[luck.pop() % choices.length]
      const recent = (list) => pick(list.slice(-6))
      const madeClaims = () => model.claims.filter(({ state }) => state !== 'held')
      let sent = 0

      function wait(seconds) {
        model.second += seconds
        api.now = new Date(dayOf(model.month).getTime() + model.second * 1000)
      }

      async function expectSame(reply, expected) {
        expect(await offOf(reply)).toBe(typeof expected === 'string' ? expected : totalOff(expected.parts))
        return (await reply).body
      }

      async function order(holdSeconds) {
        const dated = model.month + pick([0, 0, 0, -1, 1])
        const paysFor = pick([null, null, null, dated - 1, dated + 1])
        const asked = {
          dated,
          month: paysFor ?? dated,
          company: pick([...'ABCD']),
          amount: pick([0, 16, 128, 128, 400]),
          code: pick([...MODEL_CODES, null, null]),
          holdSeconds,
        }
        const body = {
          order_id: `o${++sent}`,
          company_id: asked.company,
          date: dateOf(dated),
          period_start: paysFor === null ? null : dateOf(paysFor),
          amount: asked.amount,
          codes: asked.code ? [asked.code.name] : [],
          hold_seconds: holdSeconds,
        }
        const expected = model.place(asked)
        const reply = await expectSame(api.order(body), expected)
        if (!reply.id) return
        Object.assign(expected, { id: reply.id, body })
        expected.parts.forEach(({ claim }, index) => (claim.id ??= reply.discounts[index].redemption_id))
      }

      const withOrder =
        (act, wanted = () => true) =>
        () => {
          const chosen = recent(model.orders.filter((one) => one.id && wanted(one)))
          return chosen && act(chosen)
        }
      const withClaim = (act) => () => {
        const chosen = recent(madeClaims())
        return chosen && act(chosen)
      }
      const edit = (change) => async () => {
        const code = pick(MODEL_CODES)
        if (change.status === 'Active') model.inactive.delete(code)
        else model.deactivate(code, change.deactivation_mode === 'cancel_existing')
        expect((await api.edit(stored.get(code), change)).status).toBe(200)
      }
      const actions = [
        [6, () => order()],
        [6, () => order(pick([10, 100]))],
        [
          4,
          withOrder(
            (one) => expectSame(api.confirm(one), model.confirm(one)),
            ({ holdSeconds }) => holdSeconds,
          ),
        ],
        [2, () => wait(20)],
        [1, () => (model.month++, wait(1000))],
        [4, withOrder((one) => (model.voidOrder(one), api.voidOrder(one)))],
        [
          1,
          withOrder((one) =>
            expectSame(api.order(one.body), ['voided', 'lapsed'].includes(model.statusOf(one)) ? 'order_closed' : one),
          ),
        ],
        [1, withClaim((claim) => (model.cancel(claim), api.billing.post(`/redemptions/${claim.id}/cancel`)))],
        [2, withClaim((claim) => (model.voidClaim(claim), api.void(claim)))],
        [1, () => edit({ status: 'Inactive', deactivation_mode: pick(['future_only', 'cancel_existing']) })()],
        [4, edit({ status: 'Active' })],
        [
          2,
          withClaim((claim) =>
            expectSame(
              api.invoice(claim, { amount: 128, order_id: `o${++sent}` }),
              model.place({ company: claim.company, amount: 128, only: [claim] }),
            ),
          ),
        ],
        [
          2,
          async () => {
            const [company, code] = [pick([...'ABCD']), pick(MODEL_CODES)]
            const expected = model.place({ company, code, amount: 128, only: [] })
            const { id } = await expectSame(
              api.redeem({ company_id: company, discount_code: code.name, amount: 128, order_id: `o${++sent}` }),
              expected,
            )
            if (id) expected.fresh.id = id
          },
        ],
        [
          1,
          async () => {
            const [company, code] = [pick([...'ABCD']), pick(MODEL_CODES)]
            const expected = model.give({ company, code })
            const { body } = await api.editor.post('/companies/discounts', {
              company_id: company,
              discount_code: code.name,
            })
            expect(body.code ?? body.status).toBe(expected.state ?? expected)
            if (body.id) expected.id = body.id
          },
        ],
      ].flatMap(([weight, action]) => Array(weight).fill(action))

      wait(0)
      for (let step = 0; step < STEPS; step++) {
        await pick(actions)()
        const { body: codes } = await api.viewer.get('/discount-codes?sort=created_at')
        for (const [index, code] of MODEL_CODES.entries()) {
          const { redemptions, discount_amount: given, held_amount: held } = await api.usage(codes[index])
          expect({ companies: codes[index].usage_count, redemptions, given, held }, `step ${step}`).toEqual(
            model.totalsOf(code),
          )
          expect(codes[index].given_amount).toBe(given)
        }
        const { body: orders } = await api.viewer.get('/orders?page_size=200')
        expect(
          orders.reverse().map(({ status }) => status),
          `step ${step}`,
        ).toEqual(model.orders.map(model.statusOf))
        const claim = recent(madeClaims())
        if (claim)
          expect((await api.viewer.get(`/redemptions/${claim.id}`)).body, `step ${step}`).toMatchObject({
            status: claim.state,
            invoices_used: model.invoicesOf(claim),
          })
      }
      expect(model.orders.length).toBeGreaterThan(15)
    },
  )

  // Here the model is the billing system itself, which knows the months that each of its invoices pays for.
  test.each(SEEDS)('subscriptions that are billed ahead get exactly their months in sequence %d', async (seed) => {
    const api = await startApi(engine)
    const luck = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: 2000 })
    const pick = (choices) => choices[luck.pop() % choices.length]
    for (let company_id = 1; company_id <= 12; company_id++) {
      const [months, start] = [pick([2, 3, 5, 12, 14]), addDays('2031-01-01', pick([0, 14, 27, 30, 31, 58]))]
      const [daysAhead, sendsPeriodFrom] = [pick([1, 3, 7, 10]), pick([0, 2, Infinity, Infinity])]
      const subscription_id = pick(['s1', null])
      await api.create({ discount_code: `MONTHS${company_id}`, ...percent(10), ...lasting(months, 'months') })
      for (let paid = 0; paid <= months + 1;) {
        const [period_months, firstDay] = [pick([1, 1, 1, 3, 12]), addMonths(start, paid)]
        const order = {
          company_id,
          subscription_id,
          period_months,
          amount: 1000 * period_months,
          date: paid === 0 ? firstDay : addDays(firstDay, -pick([daysAhead, daysAhead, 0, -2])),
          period_start: paid >= sendsPeriodFrom ? firstDay : null,
          codes: paid === 0 ? [`MONTHS${company_id}`] : [],
        }
        const expected = 100 * Math.max(0, Math.min(period_months, months - paid))
        const { body } = await api.order(order)
        expect(body.discount_amount, JSON.stringify(order)).toBe(expected)
        if (pick([true, false, false, false])) await api.voidOrder(body)
        else paid += period_months
      }
    }
  })
})
