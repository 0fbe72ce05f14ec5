// Random sequences of everything that can happen to orders, against a small separate model.
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { addDays, addMonths } from '@/domain/shared/dateMath'
import { fixed, lasting, percent, terms } from '../support/codes'
import { ENGINES, offOf, startApi } from './support/api'
import { refund, reportOf } from './support/corrections'
import { expectMoneyToAgree } from './support/moneyViews'
import { MODEL_CODES, newModel, totalOff } from './support/orderModel'

const SEEDS = Array.from({ length: Number(process.env.ORDER_SEQUENCES ?? 2) }, (_, index) => index + 1)
const STEPS = 180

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

/** Gives the stored code of each of the model's. */
async function createCodes(api) {
  const stored = new Map()
  for (const code of MODEL_CODES.filter(({ inBatch }) => !inBatch)) stored.set(code, await api.create(termsOf(code)))
  const ofBatch = MODEL_CODES.filter(({ inBatch }) => inBatch)
  const template = terms(termsOf(ofBatch[0]))
  await api.editor.post('/batches', { template, length: 10, count: ofBatch.length, company_limit: 1 })
  const made = (await api.viewer.get('/discount-codes?batch_id=1')).body.sort((a, b) => a.id - b.id)
  ofBatch.forEach((code, index) => stored.set(code, made[index]))
  return stored
}

describe.each(ENGINES)('on %s', (engine) => {
  test.each(SEEDS)(
    'caps, budgets, periods and totals agree with the model after each step of sequence %d',
    { timeout: 90_000 },
    async (seed) => {
      const api = await startApi(engine)
      const model = newModel()
      const stored = await createCodes(api)
      const textOf = (code) => stored.get(code).discount_code
      const luck = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: STEPS * 14 })
      const pick = (choices) => choices[luck.pop() % choices.length]
      const recent = (list) => pick(list.slice(-6))
      const madeClaims = () => model.claims.filter(({ state }) => state !== 'held')
      const imported = new Map()
      const outcomes = new Set()
      let sent = 0

      function wait(seconds) {
        model.second += seconds
        api.now = new Date(dayOf(model.month).getTime() + model.second * 1000)
      }

      async function expectSame(reply, expected) {
        if (typeof expected === 'string') outcomes.add(expected)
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
          code: pick([...MODEL_CODES, MODEL_CODES.at(-1), null, null, null]),
          replacesRunning: pick([true, false, false]),
          holdSeconds,
        }
        const body = {
          order_id: `o${++sent}`,
          company_id: asked.company,
          date: dateOf(dated),
          period_start: paysFor === null ? null : dateOf(paysFor),
          amount: asked.amount,
          codes: asked.code ? [textOf(asked.code)] : [],
          replace_running: asked.replacesRunning,
          hold_seconds: holdSeconds,
        }
        await send(body, model.place(asked))
      }

      async function send(body, expected) {
        const reply = await expectSame(api.order(body), expected)
        if (!reply.id) return
        Object.assign(expected, { id: reply.id, body })
        expected.parts.forEach(({ claim }, index) => (claim.id ??= reply.discounts[index].redemption_id))
        expect(reply.discounts.map(({ redemption_id, discount_amount }) => [redemption_id, discount_amount])).toEqual(
          expected.parts.map(({ claim, off }) => [claim.id, off]),
        )
        if (body.replaces) outcomes.add('reissued')
      }

      function reissue(old) {
        const holdSeconds = old.wasApplied ? null : pick([null, 10, 100])
        const asked = {
          dated: holdSeconds ? old.dated : pick([old.dated, model.month, model.month + 1]),
          amount: pick([0, 16, 128, 400, 400]),
          code: holdSeconds ? null : pick([null, null, pick(MODEL_CODES)]),
          holdSeconds,
        }
        const body = {
          order_id: `o${++sent}`,
          replaces: old.body.order_id,
          company_id: old.company,
          date: dateOf(asked.dated),
          amount: asked.amount,
          codes: asked.code ? [textOf(asked.code)] : [],
          hold_seconds: holdSeconds,
        }
        return send(body, model.reissue(old, asked))
      }

      async function refundPart(order) {
        const quarters = pick([1, 1, 2, 4])
        const expected = model.refund(order, quarters)
        if (expected > 0) outcomes.add('refunded')
        expect(await offOf(refund(api, order, { amount: (order.amount * quarters) / 4 }))).toBe(expected)
      }

      /** A company's second row for a code is taken for the first one again. */
      async function bringOver() {
        const [company, code, givenBefore] = [pick([...'ABCD']), pick(MODEL_CODES), pick([0, 16, 48])]
        const name = `${company} ${textOf(code)}`
        const earlier = model.claims.find((claim) => claim.name === name)
        const invoicesLeft = code.invoices ? pick([0, 1, code.invoices]) : undefined
        const endsIn = code.months ? pick([undefined, model.month + 1, model.month + 2]) : undefined
        const row = earlier?.row ?? {
          company_id: company,
          discount_code: textOf(code),
          invoices_left: invoicesLeft,
          ends_on: endsIn && dateOf(endsIn),
          given_amount: givenBefore,
        }
        const { body } = await api.editor.post('/companies/discounts/import', { discounts: [row] })
        expect(body).toEqual(earlier ? { count: 0, skipped_count: 1 } : { count: 1, skipped_count: 0 })
        if (earlier) return
        const [{ id }] = (await api.viewer.get('/redemptions?page_size=1')).body
        const spentBefore = code.invoices ? code.invoices - invoicesLeft : 0
        model.bringOver({ id, name, row, company, code, spentBefore, endsIn, givenBefore })
        imported.set(name, givenBefore)
        outcomes.add('imported')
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
        [4, withOrder(reissue, (one) => one.parts.length > 0)],
        [1, withOrder(reissue)],
        [4, withOrder(refundPart, (one) => one.amount > 0 && one.wasApplied)],
        [1, withOrder(refundPart, (one) => one.amount > 0)],
        [2, bringOver],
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
              api.redeem({ company_id: company, discount_code: textOf(code), amount: 128, order_id: `o${++sent}` }),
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
              discount_code: textOf(code),
            })
            expect(body.code ?? body.status).toBe(expected.state ?? expected)
            if (body.id) expected.id = body.id
          },
        ],
      ].flatMap(([weight, action]) => Array(weight).fill(action))

      wait(0)
      for (let step = 0; step < STEPS; step++) {
        await pick(actions)()
        const { body: codes } = await api.viewer.get('/discount-codes')
        for (const code of MODEL_CODES) {
          const { id, usage_count: companies, given_amount } = codes.find(({ id }) => id === stored.get(code).id)
          const { redemptions, discount_amount: given, held_amount: held } = await api.usage({ id })
          expect({ companies, redemptions, given, held, imported: given_amount - given }, `step ${step}`).toEqual(
            model.totalsOf(code),
          )
        }
        expect(
          (await reportOf(api, 'by=month')).map((row) => row.slice(0, 4)),
          `step ${step}`,
        ).toEqual(model.report().map(([month, ...figures]) => [dateOf(month).slice(0, 7), ...figures]))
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
      await expectMoneyToAgree(api.viewer, imported)
      expect(model.orders.length).toBeGreaterThan(15)
      // The sequences that always run must reach each of these. A longer run's others need not.
      if (seed <= 2)
        expect([...outcomes]).toEqual(
          expect.arrayContaining(['refunded', 'reissued', 'imported', 'batch_limit_reached']),
        )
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
