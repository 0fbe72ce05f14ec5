// The benchmark's codes: imports in which every row differs, and batches in which only the code does.

const PLACES = 'Dhaka Chattogram Khulna Sylhet Rajshahi Barishal Rangpur Mymensingh Cumilla Gazipur'.split(' ')
const OFFERS = 'Launch Referral Winback Partner Webinar Roadshow Festival Newsletter Upgrade Pilot Renewal'.split(' ')
const TYPES = ['onboarding', 'early_access', 'introductory_period']

/**
 * Spreads whole numbers evenly over 32 bits, the same on every run, and never two to one.
 * @param {number} number
 */
export function scramble(number) {
  let bits = Math.imul(number ^ (number >>> 16), 0x45d9f3b)
  bits = Math.imul(bits ^ (bits >>> 16), 0x45d9f3b)
  return (bits ^ (bits >>> 16)) >>> 0
}

/** @param {number} offset */
const day = (offset) => new Date(Date.now() + offset * 86_400_000).toISOString().slice(0, 10)

/** @param {number} number */
export const codeNumbered = (number) => `P${scramble(number).toString(36).padStart(7, '0').toUpperCase()}`

/**
 * Every tenth is active, with no dates and a high cap, so that it can be redeemed throughout.
 * @param {number} number
 */
export const isRedeemable = (number) => number % 10 === 0

/**
 * Two years of expiry dates, a third of them past; some inactive, and some scheduled.
 * @param {number} number
 */
export function importedCode(number) {
  const luck = scramble(number + 1e9)
  const type = TYPES[luck % 3]
  const isPlain = isRedeemable(number)
  const isScheduled = !isPlain && number % 101 === 1
  return {
    name: `${PLACES[(luck >>> 3) % 10]} ${OFFERS[(luck >>> 7) % 11]} ${number}`,
    discount_code: codeNumbered(number),
    discount_type: type,
    discount_amount_type: 'percentage',
    discount_value: 5 + (luck % 40),
    discount_amount_cap: 1000,
    discount_number_cap: isPlain ? 1_000_000 : 100,
    ...(type === 'introductory_period' && { duration_type: 'months', duration_value: 3 }),
    start_date: isScheduled ? day(30) : undefined,
    expiration_date: isPlain || isScheduled ? undefined : day(((luck >>> 11) % 730) - 240),
    status: !isPlain && number % 13 === 1 ? 'Inactive' : 'Active',
  }
}

/**
 * Six columns. Such rows are checked quickly, so writing them is a larger share of the job.
 * @param {number} number
 */
export const shortCode = (number) => ({
  name: `Partner offer ${number}`,
  discount_code: codeNumbered(number),
  discount_type: 'onboarding',
  discount_amount_type: 'fixed',
  discount_value: 200,
  discount_number_cap: 100,
})

/**
 * The body of an import.
 * @param {number} first
 * @param {number} count
 * @param {(number: number) => object} codeOf
 */
export const codesFrom = (first, count, codeOf = importedCode) => ({
  codes: Array.from({ length: count }, (_, index) => codeOf(first + index)),
  allow_expired: true,
})

/**
 * @param {number} number
 * @param {number} count
 */
export const batchRequest = (number, count) => ({
  template: {
    name: `Flyers, run ${number}`,
    discount_type: 'onboarding',
    discount_amount_type: 'fixed',
    discount_value: 200,
    discount_number_cap: 1,
    expiration_date: day(90),
  },
  prefix: `FLY${number}-`,
  length: 9,
  count,
})
