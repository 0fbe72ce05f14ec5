/** BDT to poisha, or a percentage to hundredths of a percent. Exact for any value with two decimals. */
export const toHundredths = (value: number): number => Math.round(value * 100)

export const fromHundredths = (hundredths: number): number => hundredths / 100

export const hasTwoDecimalsAtMost = (value: number): boolean => fromHundredths(toHundredths(value)) === value

/** Groups digits from five digits up: 1000, but 10,000. */
export function formatCount(count: number | bigint): string {
  return String(count).replace(/^\d{5,}/, (digits) => digits.replace(/\B(?=(\d{3})+$)/g, ','))
}

/** Takes a bigint too, because a campaign's ceiling can pass what a number holds exactly. */
export function formatPoisha(poisha: number | bigint): string {
  const amount = BigInt(poisha)
  const size = amount < 0n ? -amount : amount
  const fraction = size % 100n === 0n ? '' : `.${String(size % 100n).padStart(2, '0')}`
  return `${amount < 0n ? '-' : ''}${formatCount(size / 100n)}${fraction} BDT`
}

export const formatBdt = (bdt: number): string => formatPoisha(toHundredths(bdt))
