// The rules of orders in miniature, sharing nothing with the product. It keeps no counts: it recounts its lists.
// An order has one line of whole taka and pays for one month from the 1st, given as a number.

/** In the order in which they are applied. */
export const MODEL_CODES = [
  { name: 'FLAT', taka: 32, invoices: 1, cap: 4, uses: 2, budget: 160, combinable: true },
  { name: 'THRICE', percent: 25, invoices: 3, cap: 2, uses: 1, budget: 900, combinable: true },
  { name: 'MONTHS', percent: 50, months: 2, cap: 3, uses: 2, combinable: false },
]

const sum = (numbers) => numbers.reduce((total, number) => total + number, 0)

function takeOff(amount, claims) {
  let left = amount
  return MODEL_CODES.flatMap((code) => claims.filter((claim) => claim.code === code)).map((claim) => {
    const off = Math.min(left, claim.code.taka ?? (left * claim.code.percent) / 100)
    left -= off
    return { claim, off }
  })
}

export const totalOff = (parts) => sum(parts.map(({ off }) => off))

export function newModel() {
  const model = { orders: [], claims: [], inactive: new Set(), second: 0, month: 0 }
  const isLive = (order) => order.state === 'held' && order.until > model.second
  const partsOf = (orders, wanted) =>
    orders.flatMap((order) => order.parts.filter(({ claim }) => wanted(claim)).map((part) => ({ ...part, order })))
  const applied = () => model.orders.filter(({ state }) => state === 'applied')
  const spentBy = (orders, claim) => partsOf(orders, (other) => other === claim).filter(({ off }) => off > 0)
  const isMade = ({ state }) => state === 'applied' || state === 'cancelled'

  const startOf = (claim, holds) =>
    Math.min(claim.start ?? Infinity, ...spentBy(holds, claim).map(({ order }) => order.month))

  function runs(claim, holds, month) {
    const spent = spentBy([...applied(), ...holds], claim)
    return claim.code.invoices ? spent.length < claim.code.invoices : month < startOf(claim, holds) + claim.code.months
  }

  function isEarly(claim, holds, month) {
    const start = startOf(claim, holds)
    if (claim.code.months && start !== Infinity && month < start) return true
    return month < Math.min(claim.givenIn, claim.isGift ? Infinity : (claim.start ?? Infinity))
  }

  function best(amount, claims) {
    const together = claims.filter(
      ({ code }, index) => code.combinable && claims.findIndex((other) => other.code === code) === index,
    )
    const choices = claims.map((claim) => (claim.code.combinable ? together : [claim]))
    return choices.reduce(
      (a, b) => (totalOff(takeOff(amount, b)) > totalOff(takeOff(amount, a)) ? b : a),
      choices[0] ?? [],
    )
  }

  function priceWith({ company, amount, code, only, month, givenIn }, holds) {
    const mine = (only ?? model.claims).filter((claim) => claim.company === company && claim.state === 'applied')
    const running = best(
      amount,
      mine.filter((claim) => runs(claim, holds, month) && !isEarly(claim, holds, month)),
    )
    const fresh = code && { code, company, givenIn, state: 'held' }
    const fits = running.every((other) => other.code.combinable && code?.combinable && other.code !== code)
    const parts = takeOff(amount, fresh ? [...(fits ? running : []), fresh] : running).filter(
      ({ claim, off }) => off > 0 || claim === fresh,
    )
    if (!code) return { parts }

    const takers = [...model.claims.filter(isMade), ...holds.flatMap((hold) => hold.fresh ?? [])].filter(
      (claim) => claim.code === code,
    )
    const uses = takers.filter((claim) => claim.company === company).length
    const givingWay = model.orders.filter((order) => isLive(order) && !holds.includes(order))
    const taken =
      totalOff(partsOf([...applied(), ...holds], (claim) => claim.code === code)) +
      totalOff(partsOf(givingWay, (claim) => claim.code === code && claim.state !== 'held'))
    const { off } = parts.find(({ claim }) => claim === fresh)
    if (model.inactive.has(code)) return { refusal: 'inactive' }
    if (uses >= code.uses) return { refusal: 'company_limit_reached' }
    if (uses === 0 && new Set(takers.map((claim) => claim.company)).size >= code.cap)
      return { refusal: 'code_exhausted' }
    if (taken >= code.budget || taken + off > code.budget) return { refusal: 'budget_spent' }
    return fits ? { parts, fresh } : { refusal: 'not_combinable' }
  }

  function apply(order) {
    order.state = 'applied'
    if (order.fresh) order.fresh.state = 'applied'
    for (const { claim, off } of order.parts) if (off > 0) claim.start = Math.min(claim.start ?? Infinity, order.month)
  }

  /** A claim that was ended while it was held or used up stays ended. */
  function settle() {
    for (const claim of model.claims)
      if (
        claim.isEnded &&
        claim.state === 'applied' &&
        spentBy(applied(), claim).length < (claim.code.invoices ?? Infinity)
      )
        claim.state = 'cancelled'
  }

  function undo(order) {
    const wasApplied = order.state === 'applied'
    order.state = 'voided'
    if (!wasApplied) return
    const others = [...applied(), ...model.orders.filter(isLive)]
    if (order.fresh && partsOf(others, (claim) => claim === order.fresh).length === 0) order.fresh.state = 'voided'
    for (const { claim } of order.parts) if (spentBy(applied(), claim).length === 0) claim.start = undefined
    settle()
  }

  return Object.assign(model, {
    statusOf: (order) => (order.state === 'held' && !isLive(order) ? 'lapsed' : order.state),
    isMade,
    /** Gives the order, or the reason for its refusal. */
    place(asked) {
      const request = { month: model.month, givenIn: Math.min(model.month, asked.dated ?? Infinity), ...asked }
      const own = model.orders.filter((order) => isLive(order) && order.company === request.company)
      let holds = model.orders.filter((order) => isLive(order) && !own.includes(order))
      const outcome = (live) => {
        const { refusal, parts } = priceWith(request, live)
        return refusal ?? parts.map(({ claim }) => model.claims.indexOf(claim)).join()
      }
      const displaced = []
      const unhindered = outcome(holds)
      if (outcome([...holds, ...own]) === unhindered) holds = [...holds, ...own]
      else for (const hold of own.reverse()) (outcome([...holds, hold]) === unhindered ? holds : displaced).push(hold)
      const { refusal, parts, fresh } = priceWith(request, holds)
      if (refusal) return refusal
      for (const hold of displaced) hold.state = 'lapsed'
      const order = { ...request, parts, fresh, state: 'held', until: model.second + request.holdSeconds }
      model.orders.push(order)
      if (fresh) model.claims.push(fresh)
      if (!request.holdSeconds) apply(order)
      return order
    },
    /** Gives the claim, or the reason for its refusal. */
    give({ company, code }) {
      const asked = { company, code, amount: 0, only: [], givenIn: model.month }
      const { refusal, fresh } = priceWith(asked, model.orders.filter(isLive))
      if (fresh) model.claims.push(Object.assign(fresh, { state: 'applied', isGift: true }))
      return refusal ?? fresh
    },
    confirm(order) {
      if (order.state === 'voided') return 'order_closed'
      if (order.state === 'applied') return order
      if (!isLive(order)) {
        const { refusal, parts, fresh } = priceWith(order, model.orders.filter(isLive))
        if (refusal) return refusal
        if (totalOff(parts) !== totalOff(order.parts)) return 'total_mismatch'
        order.parts = parts.map(({ claim, off }) => ({ claim: claim === fresh ? order.fresh : claim, off }))
      }
      apply(order)
      settle()
      return order
    },
    voidOrder: undo,
    voidClaim(claim) {
      if (!claim.isGift) undo(model.orders.find(({ fresh }) => fresh === claim))
      claim.state = 'voided'
    },
    cancel(claim) {
      if (claim.state === 'applied') claim.state = 'cancelled'
    },
    deactivate(code, endsExisting) {
      model.inactive.add(code)
      for (const claim of model.claims.filter((claim) => endsExisting && claim.code === code)) {
        if (claim.state === 'applied' && runs(claim, [], model.month)) claim.state = 'cancelled'
        claim.isEnded = true
      }
    },
    totalsOf(code) {
      const claims = model.claims.filter((claim) => claim.code === code && isMade(claim))
      const offIn = (orders) => totalOff(partsOf(orders, (claim) => claim.code === code))
      return {
        companies: new Set(claims.map(({ company }) => company)).size,
        redemptions: claims.length,
        given: offIn(applied()),
        held: offIn(model.orders.filter(isLive)),
      }
    },
    invoicesOf: (claim) => spentBy(applied(), claim).length,
  })
}
