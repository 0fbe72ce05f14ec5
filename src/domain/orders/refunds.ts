// How much of an order's discount goes back with a refund. A refund is asked for before discount: 400 of an order of
// 1000 with 500 off takes 200 of the discount back, and so returns 200 to the customer.
import { fromHundredths, toHundredths } from '../shared/money'
import type { Order, Refund } from './order'
import { split, sum } from './pricing'

/** An amount before discount and the discount on it, in poisha. */
export interface Portion {
  amountPoisha: number
  discountPoisha: number
}

export interface RefundableLine {
  billed: Portion
  /** By the refunds so far. */
  refunded: Portion
}

/** One amount to spread over what is left of the lines, or an amount for each line. */
export type AskedRefund = { amountPoisha: number } | { linePoisha: readonly number[] }

const totalOf = (portions: readonly Portion[]): Portion => ({
  amountPoisha: sum(portions.map(({ amountPoisha }) => amountPoisha)),
  discountPoisha: sum(portions.map(({ discountPoisha }) => discountPoisha)),
})

export const leftOf = ({ billed, refunded }: RefundableLine): Portion => ({
  amountPoisha: billed.amountPoisha - refunded.amountPoisha,
  discountPoisha: billed.discountPoisha - refunded.discountPoisha,
})

/** The discount on a part of the whole, rounded half up. */
function discountOnPart(whole: Portion, partPoisha: number): number {
  if (partPoisha === 0) return 0
  const divisor = BigInt(whole.amountPoisha)
  return Number((BigInt(whole.discountPoisha) * BigInt(partPoisha) + divisor / 2n) / divisor)
}

/**
 * Rounds all that has been refunded so far, and not each refund, so that the parts sum exactly: 3 with 1 off, refunded
 * in thirds, takes back 0.33, 0.34 and 0.33. Once earlier refunds have taken more or less than their proportion, as
 * one of a line with no discount does, it goes by what is left.
 */
function discountTakenBack(line: RefundableLine, amountPoisha: number): number {
  const { billed, refunded } = line
  return refunded.discountPoisha === discountOnPart(billed, refunded.amountPoisha)
    ? discountOnPart(billed, refunded.amountPoisha + amountPoisha) - refunded.discountPoisha
    : discountOnPart(leftOf(line), amountPoisha)
}

/** Whether the line can give this, and keep a discount from 0 up to what it has left. */
function canGive(line: RefundableLine, { amountPoisha, discountPoisha }: Portion): boolean {
  const left = leftOf(line)
  const least = Math.max(0, left.discountPoisha - (left.amountPoisha - amountPoisha))
  return least <= discountPoisha && discountPoisha <= Math.min(amountPoisha, left.discountPoisha)
}

function refundByLine(lines: readonly RefundableLine[], linePoisha: readonly number[]): Portion[] {
  return lines.map((line, index) => {
    const amountPoisha = linePoisha[index] ?? 0
    return { amountPoisha, discountPoisha: discountTakenBack(line, amountPoisha) }
  })
}

/** The discount is rounded once, for the whole order. The lines' own roundings are moved a poisha each to add up to it. */
function refundAcrossLines(lines: readonly RefundableLine[], amountPoisha: number): Portion[] {
  const left = lines.map((line) => leftOf(line).amountPoisha)
  const parts = refundByLine(lines, split(amountPoisha, left))
  const order = {
    billed: totalOf(lines.map(({ billed }) => billed)),
    refunded: totalOf(lines.map(({ refunded }) => refunded)),
  }
  let gap = discountTakenBack(order, amountPoisha) - totalOf(parts).discountPoisha
  while (gap !== 0) {
    const step = Math.sign(gap)
    const movable = parts.filter((part, index) =>
      canGive(lines[index] as RefundableLine, { ...part, discountPoisha: part.discountPoisha + step }),
    )
    if (movable.length === 0) break
    for (const part of movable.slice(0, Math.abs(gap))) {
      part.discountPoisha += step
      gap -= step
    }
  }
  return parts
}

/** The refund of each line. Null if more is asked for than is left. */
export function priceRefund(lines: readonly RefundableLine[], asked: AskedRefund): Portion[] | null {
  const left = lines.map((line) => leftOf(line).amountPoisha)
  if ('amountPoisha' in asked)
    return asked.amountPoisha > sum(left) ? null : refundAcrossLines(lines, asked.amountPoisha)
  return asked.linePoisha.some((poisha, index) => poisha > (left[index] ?? 0))
    ? null
    : refundByLine(lines, asked.linePoisha)
}

// The rest works on an order as the API gives it, in BDT.

type RefundableOrder = Pick<Order, 'lines' | 'refunds'>

export type RefundAmounts = Pick<Refund, 'amount' | 'discount_amount' | 'total'>

const portionOf = ({ amount, discount_amount }: Omit<RefundAmounts, 'total'>): Portion => ({
  amountPoisha: toHundredths(amount),
  discountPoisha: toHundredths(discount_amount),
})

const amountsOf = ({ amountPoisha, discountPoisha }: Portion): RefundAmounts => ({
  amount: fromHundredths(amountPoisha),
  discount_amount: fromHundredths(discountPoisha),
  total: fromHundredths(amountPoisha - discountPoisha),
})

const refundableLines = ({ lines, refunds }: RefundableOrder): RefundableLine[] =>
  lines.map((line, index) => ({
    billed: portionOf(line),
    refunded: totalOf(refunds.flatMap((refund) => refund.lines[index] ?? []).map(portionOf)),
  }))

/** All of the order's refunds together. */
export const refundedOf = ({ refunds }: Pick<Order, 'refunds'>): RefundAmounts =>
  amountsOf(totalOf(refunds.map(portionOf)))

/** Before discount: in all, and of each line. */
export function leftToRefund(order: RefundableOrder): { amount: number; lines: number[] } {
  const left = refundableLines(order).map((line) => leftOf(line).amountPoisha)
  return { amount: fromHundredths(sum(left)), lines: left.map(fromHundredths) }
}

/** What the server would answer to this refund. Null if it is more than is left. */
export function previewRefund(
  order: RefundableOrder,
  asked: { amount: number } | { lineAmounts: readonly number[] },
): RefundAmounts | null {
  const parts = priceRefund(
    refundableLines(order),
    'amount' in asked
      ? { amountPoisha: toHundredths(asked.amount) }
      : { linePoisha: asked.lineAmounts.map(toHundredths) },
  )
  return parts && amountsOf(totalOf(parts))
}
