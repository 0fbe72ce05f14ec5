// The arithmetic of discounts on lines. It is in BigInt, because an amount times an amount passes 2^53.
import type { Offer } from './offer'

export interface Line {
  plan: string | null
  amountPoisha: number
}

export interface Reduction {
  offer: Pick<Offer, 'codeId' | 'isFixed' | 'value' | 'capPoisha' | 'plans'>
  /** A percentage covers this many of the months that the invoice pays for. */
  months: number
}

export interface Shares {
  discountPoisha: number
  /** What it takes off each line. */
  shares: number[]
}

const WHOLE = 10_000n

export const sum = (amounts: readonly number[]): number => amounts.reduce((total, amount) => total + amount, 0)

export const amountOf = (lines: readonly Line[]): number => sum(lines.map(({ amountPoisha }) => amountPoisha))

export const coversLine = ({ plans }: Pick<Offer, 'plans'>, { plan }: Line): boolean =>
  plans.length === 0 || (plan !== null && plans.includes(plan))

const byPrecedence = ({ offer: a }: Reduction, { offer: b }: Reduction): number =>
  Math.sign(b.plans.length) - Math.sign(a.plans.length) || Number(b.isFixed) - Number(a.isFixed) || a.codeId - b.codeId

/** A percentage rounds half up once, and then its cap applies. Nothing exceeds the amount. */
function discountOn(amountPoisha: number, { offer, months }: Reduction, periodMonths: number): number {
  if (offer.isFixed) return Math.min(offer.value, amountPoisha)
  const divisor = WHOLE * BigInt(periodMonths)
  const rounded = (BigInt(amountPoisha) * BigInt(offer.value * months) + divisor / 2n) / divisor
  return Math.min(Number(rounded), offer.capPoisha ?? Infinity, amountPoisha)
}

/** In proportion to the weights, by largest remainder. An earlier one wins a tie. */
export function split(poisha: number, weights: readonly number[]): number[] {
  const whole = BigInt(sum(weights)) || 1n
  const parts = weights.map((weight) => {
    const product = BigInt(poisha) * BigInt(weight)
    return { share: Number(product / whole), remainder: Number(product % whole) }
  })
  const leftOver = poisha - sum(parts.map(({ share }) => share))
  for (const part of parts.toSorted((a, b) => b.remainder - a.remainder).slice(0, leftOver)) part.share++
  return parts.map(({ share }) => share)
}

/** Takes each discount off what is left of its lines. Gives them in the order applied. */
export function applyDiscounts<R extends Reduction>(
  lines: readonly Line[],
  reductions: readonly R[],
  periodMonths = 1,
): (R & Shares)[] {
  let left = lines
  return reductions.toSorted(byPrecedence).map((reduction) => {
    const weights = left.map((line) => (coversLine(reduction.offer, line) ? line.amountPoisha : 0))
    const discountPoisha = discountOn(sum(weights), reduction, periodMonths)
    const shares = split(discountPoisha, weights)
    left = left.map(({ plan, amountPoisha }, index) => ({ plan, amountPoisha: amountPoisha - (shares[index] ?? 0) }))
    return { discountPoisha, shares, ...reduction }
  })
}
