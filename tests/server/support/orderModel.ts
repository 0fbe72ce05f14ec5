// The rules of orders in miniature, sharing nothing with the product. It keeps no counts: it recounts its lists.
// An order has one line and pays for one month from the 1st, given as a number. Its amount is a multiple of 16 taka and
// is refunded in quarters, so nothing is rounded.

/** In the order in which they are applied. */
export const MODEL_CODES = [
  { name: 'FLAT', taka: 32, invoices: 1, cap: 4, uses: 2, budget: 160, combinable: true },
  // Of one batch, from which a company may have one code.
  { name: 'BATCH1', taka: 16, invoices: 1, cap: 3, uses: 2, combinable: true, inBatch: true },
  { name: 'BATCH2', taka: 16, invoices: 1, cap: 3, uses: 2, combinable: true, inBatch: true },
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

const combines = (a, b) => a.combinable && b.combinable && a !== b

export function newModel() {
  const model = { orders: [], claims: [], inactive: new Set(), second: 0, month: 0 }
  const isLive = (order) => order.state === 'held' && order.until > model.second
  const partsOf = (orders, wanted) =>
    orders.flatMap((order) => order.parts.filter(({ claim }) => wanted(claim)).map((part) => ({ ...part, order })))
  const claimsOn = ({ parts }) => parts.map(({ claim }) => claim)
  const quartersLeft = (order) => 4 - sum(order.refunds.map(({ quarters }) => quarters))
  const netOf = (orders, code) =>
    sum(partsOf(orders, (claim) => claim.code === code).map(({ off, order }) => (off * quartersLeft(order)) / 4))
  const applied = () => model.orders.filter(({ state }) => state === 'applied')
  const spentBy = (orders, claim) => partsOf(orders, (other) => other === claim).filter(({ off }) => off > 0)
  const isMade = ({ state }) => state === 'applied' || state === 'cancelled'
  const importedOf = (code) =>
    sum(model.claims.filter((claim) => claim.code === code && isMade(claim)).map((claim) => claim.givenBefore ?? 0))

  const startOf = (claim, holds) =>
    Math.min(claim.start ?? Infinity, ...spentBy(holds, claim).map(({ order }) => order.month))

  const invoicesOf = (claim, holds = []) => (claim.spentBefore ?? 0) + spentBy([...applied(), ...holds], claim).length

  function runs(claim, holds, month) {
    const { invoices, months } = claim.code
    if (invoices) return invoicesOf(claim, holds) < invoices
    if (claim.endsIn === undefined) return month < startOf(claim, holds) + months
    const had = new Set(spentBy([...applied(), ...holds], claim).map(({ order }) => order.month))
    return month < claim.endsIn && (had.has(month) || had.size < months)
  }

  function isEarly(claim, holds, month) {
    const start = startOf(claim, holds)
    if (claim.code.months && claim.endsIn === undefined && start !== Infinity && month < start) return true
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

  /** The claims that could reduce the order. A reissue keeps those that reduced the old one, and others may join them. */
  function candidatesFor({ company, only, month, old }, holds) {
    const partOn = (claim) => old?.parts.find((part) => part.claim === claim)
    const isOpen = (claim) => claim.state === 'applied' || (claim.state === 'held' && partOn(claim))
    const isDue = (claim) => isOpen(claim) && runs(claim, holds, month) && !isEarly(claim, holds, month)
    const due = (only ?? model.claims).filter(
      (claim) => claim.company === company && (partOn(claim)?.off > 0 || isDue(claim)),
    )
    if (!old) return due
    const kept = due.filter(partOn)
    const canJoin = (claim) =>
      kept.every(({ code }) => combines(code, claim.code)) &&
      old.parts.every((part) => part.claim.code !== claim.code) &&
      !old.replaced.includes(claim)
    return due.filter((claim) => partOn(claim) || canJoin(claim))
  }

  function priceWith(request, holds) {
    const { company, amount, code, givenIn, old, replacesRunning } = request
    const candidates = candidatesFor(request, holds)
    const replaced = candidates.filter((claim) => replacesRunning && code && !combines(claim.code, code))
    const running = best(
      amount,
      candidates.filter((claim) => !replaced.includes(claim)),
    )
    const fresh = code && { code, company, givenIn, state: 'held' }
    const fits = !code || running.every((other) => combines(other.code, code))
    const parts = takeOff(amount, fresh ? [...(fits ? running : []), fresh] : running).filter(
      ({ claim, off }) => off > 0 || claim === fresh,
    )
    if (!code) return { parts, replaced }

    const everyTaker = [
      ...model.claims.filter(isMade),
      ...[...holds, ...(old ? [old] : [])].flatMap(({ made }) => made),
    ]
    const takers = [...new Set(everyTaker)].filter((claim) => claim.code === code)
    const hasOneOfBatch = everyTaker.some((claim) => claim.company === company && claim.code.inBatch)
    const uses = takers.filter((claim) => claim.company === company).length
    const givingWay = model.orders.filter((order) => isLive(order) && !holds.includes(order))
    const taken =
      importedOf(code) +
      netOf([...applied(), ...holds], code) +
      totalOff(partsOf(givingWay, (claim) => claim.code === code && claim.state !== 'held'))
    const { off } = parts.find(({ claim }) => claim === fresh)
    if (model.inactive.has(code)) return { refusal: 'inactive' }
    if (uses >= code.uses) return { refusal: 'company_limit_reached' }
    if (uses === 0 && code.inBatch && hasOneOfBatch) return { refusal: 'batch_limit_reached' }
    if (uses === 0 && new Set(takers.map((claim) => claim.company)).size >= code.cap)
      return { refusal: 'code_exhausted' }
    if (taken >= code.budget || taken + off > code.budget) return { refusal: 'budget_spent' }
    return fits ? { parts, fresh, replaced } : { refusal: 'not_combinable' }
  }

  function apply(order) {
    order.state = 'applied'
    order.wasApplied = true
    for (const claim of order.made) if (claim.state === 'held') claim.state = 'applied'
    for (const claim of order.replaced) claim.isEnded = true
    for (const { claim, off } of order.parts) if (off > 0) claim.start = Math.min(claim.start ?? Infinity, order.month)
    settle([...claimsOn(order), ...order.replaced])
  }

  /** A claim that was ended while it was held or used up stays ended. */
  function settle(claims) {
    for (const claim of claims)
      if (claim.isEnded && claim.state === 'applied' && invoicesOf(claim) < (claim.code.invoices ?? Infinity))
        claim.state = 'cancelled'
  }

  function undo(order) {
    const wasApplied = order.state === 'applied'
    order.state = 'voided'
    if (!wasApplied) return
    order.voidedIn = Math.max(model.month, order.dated)
    const others = [...applied(), ...model.orders.filter(isLive)]
    for (const made of order.made) if (partsOf(others, (claim) => claim === made).length === 0) made.state = 'voided'
    giveBack(order)
  }

  function giveBack(voided) {
    for (const { claim } of voided.parts) if (invoicesOf(claim) === 0) claim.start = undefined
    settle(claimsOn(voided))
  }

  return Object.assign(model, {
    statusOf: (order) => (order.state === 'held' && !isLive(order) ? 'lapsed' : order.state),
    isMade,
    /** Gives the order, or the reason for its refusal. */
    place(asked) {
      const request = {
        month: model.month,
        dated: model.month,
        givenIn: Math.min(model.month, asked.dated ?? Infinity),
        ...asked,
      }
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
      const { refusal, parts, fresh, replaced } = priceWith(request, holds)
      if (refusal) return refusal
      for (const hold of displaced) hold.state = 'lapsed'
      const { old, dated, holdSeconds } = request
      for (const claim of old?.made ?? []) if (!claimsOn({ parts }).includes(claim)) parts.push({ claim, off: 0 })
      const order = {
        ...request,
        parts,
        fresh,
        made: [...(old?.made ?? []), ...(fresh ? [fresh] : [])],
        replaced: old && !old.wasApplied ? old.replaced.filter(({ state }) => state === 'applied') : replaced,
        refunds: [],
        reportedIn: old ? Math.max(model.month, dated) : dated,
        state: 'held',
        until: model.second + holdSeconds,
      }
      model.orders.push(order)
      if (fresh) model.claims.push(fresh)
      if (!request.holdSeconds) apply(order)
      return order
    },
    /** Gives the new order, or the reason why the old one stands. */
    reissue(old, asked) {
      const { state, company, month } = old
      if (state !== 'applied' && !isLive(old)) return 'not_replaceable'
      const code = old.parts.some(({ claim }) => claim.code === asked.code) ? null : asked.code
      old.state = 'voided'
      const order = model.place({ ...asked, code, company, month, old })
      if (typeof order === 'string') old.state = state
      else if (old.wasApplied) {
        old.voidedIn = Math.max(model.month, old.dated)
        giveBack(old)
      }
      return order
    },
    /** Gives the discount that it takes back, or the reason for its refusal. */
    refund(order, quarters) {
      if (order.state !== 'applied') return 'order_not_applied'
      if (quarters > quartersLeft(order)) return 'refund_too_large'
      order.refunds.push({ quarters, month: Math.max(model.month, order.reportedIn) })
      return (totalOff(order.parts) * quarters) / 4
    },
    /** No cap or limit stops it. It may say `spentBefore` in invoices, `endsIn` as a month, and `givenBefore`. */
    bringOver(row) {
      model.claims.push({ ...row, state: 'applied', isGift: true, givenIn: -Infinity })
      return model.claims.at(-1)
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
        const [made] = order.made
        const again = { ...order, old: null, code: made?.code, replacesRunning: order.replaced.length > 0 }
        const { refusal, parts, fresh, replaced } = priceWith(again, model.orders.filter(isLive))
        if (refusal) return refusal
        if (totalOff(parts) !== totalOff(order.parts)) return 'total_mismatch'
        order.parts = parts.map(({ claim, off }) => ({ claim: claim === fresh ? made : claim, off }))
        order.replaced = replaced
      }
      apply(order)
      return order
    },
    voidOrder: undo,
    voidClaim(claim) {
      if (!claim.isGift) undo(model.orders.findLast(({ made }) => made.includes(claim)))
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
      return {
        companies: new Set(claims.map(({ company }) => company)).size,
        redemptions: claims.length,
        given: netOf(applied(), code),
        imported: importedOf(code),
        held: netOf(model.orders.filter(isLive), code),
      }
    },
    invoicesOf,
    /** For each month that has any, oldest first: the month, and the discount given, voided and refunded. */
    report() {
      const entries = model.orders
        .filter(({ wasApplied }) => wasApplied)
        .flatMap((order) => {
          const quarter = totalOff(order.parts) / 4
          return [
            { month: order.reportedIn, given: quarter * 4 },
            { month: order.voidedIn, voided: order.state === 'voided' ? quarter * quartersLeft(order) : 0 },
            ...order.refunds.map(({ month, quarters }) => ({ month, refunded: quarter * quarters })),
          ]
        })
        .filter(({ given, voided, refunded }) => given || voided || refunded)
      const sumIn = (month, figure) => sum(entries.map((entry) => (entry.month === month && entry[figure]) || 0))
      return [...new Set(entries.map(({ month }) => month))]
        .sort((a, b) => a - b)
        .map((month) => [month, ...['given', 'voided', 'refunded'].map((figure) => sumIn(month, figure))])
    },
  })
}
