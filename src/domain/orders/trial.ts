// Try it: what is asked, and the answer, whether the server or the browser priced it.
import { z } from 'zod'
import { toEnglish } from '../../i18n/format'
import type { Localizable } from '../../i18n/message'
import type { DiscountCode } from '../codes/discountCode'
import { LIMITS } from '../codes/fields'
import { textIdRule } from '../shared/fieldRules'
import { toHundredths } from '../shared/money'
import { isBlank } from '../shared/values'
import { offerOf } from './offer'
import type { OrderPreview } from './order'
import { applyDiscounts } from './pricing'
import { explainRefusal, type Quote } from './quote'
import { REFUSAL_REASONS, SKIP_REASONS, skipMessage } from './refusals'
import { trialSchema } from './schemas'

export const BILLING_PERIODS = [1, 3, 6, 12] as const

const typedId = z.preprocess((text) => (isBlank(text) ? undefined : text), textIdRule.optional())

export const orderTrialSchema = trialSchema.extend({
  plan: typedId,
  subscription_id: typedId,
  period_months: z.coerce.number(),
  first_order: z.coerce.boolean(),
  replace_running: z.coerce.boolean(),
})

export type Trial = z.output<typeof orderTrialSchema>

export type TrialPreview = Pick<OrderPreview, 'total' | 'discounts' | 'skipped'>

export interface TrialOutcome {
  refusal?: { reason: string; text: Localizable }
  /** In BDT: what this code takes off, and what is left to pay after every discount. */
  discount_amount: number
  total: number
  /** The discounts that the company has already: what each takes off, or why it takes nothing. */
  others: { code: string; discount_amount?: number; why?: Localizable }[]
}

/** The server's own words, if it judged by a date or an amount that has changed since the page loaded the code. */
function describeRefusal(
  code: DiscountCode,
  { reason, message }: { reason: string; message: string },
): TrialOutcome['refusal'] {
  const explained = explainRefusal(REFUSAL_REASONS.find((known) => known === reason) ?? null, code)
  return { reason, text: toEnglish(explained) === message ? explained : message }
}

export const outcomeOfQuote = (
  code: DiscountCode,
  { reason, message, discount_amount, total }: Quote,
): TrialOutcome => ({
  refusal: reason ? describeRefusal(code, { reason, message }) : undefined,
  discount_amount,
  total,
  others: [],
})

export function outcomeOfPreview(code: DiscountCode, { total, discounts, skipped }: TrialPreview): TrialOutcome {
  // Found by its missing id and not by its code, since the company may have redeemed the same code before. A refusal is
  // listed first.
  const redeemed = discounts.find(({ redemption_id }) => redemption_id === null)
  const refused = redeemed ? undefined : skipped[0]
  const applied = discounts
    .filter((discount) => discount !== redeemed)
    .map(({ discount_code, discount_amount }) => ({ code: discount_code, discount_amount }))
  const unused = skipped
    .filter((skip) => skip !== refused)
    .map(({ discount_code, reason, message }) => {
      const known = SKIP_REASONS.find((other) => other === reason)
      return { code: discount_code, why: known ? skipMessage(known) : message }
    })
  return {
    refusal: refused && describeRefusal(code, refused),
    discount_amount: redeemed?.discount_amount ?? 0,
    total,
    others: [...applied, ...unused],
  }
}

const EXAMPLE_MULTIPLES = [1, 5, 20]
const SMALLEST_EXAMPLE_BDT = 1000

/** What the code takes off a small, a middling and a large monthly invoice, for a company that may redeem it. */
export function examplesOf(code: DiscountCode): { amountPoisha: number; discountPoisha: number }[] {
  const offer = offerOf(code)
  const smallest = Math.max(SMALLEST_EXAMPLE_BDT, code.min_order_amount ?? 0)
  return EXAMPLE_MULTIPLES.filter((multiple) => smallest * multiple <= LIMITS.amountBdt).map((multiple) => {
    const amountPoisha = toHundredths(smallest) * multiple
    const [discount] = applyDiscounts([{ plan: offer.plans[0] ?? null, amountPoisha }], [{ offer, months: 1 }])
    return { amountPoisha, discountPoisha: discount?.discountPoisha ?? 0 }
  })
}
