import type { DiscountCode } from '@/domain/codes/discountCode'
import type { Localizable } from '@/i18n/message'

/** The outcome of a write that was stored. */
export interface Saved {
  /** As the backend has it now. Undefined for a new code whose id stays unknown. */
  code?: DiscountCode
  /** What is not as the admin meant it, or could not be checked. It is shown in place of the success message. */
  warning?: Localizable
  /** Something that the admin did not touch was lost or changed, and could not be put back. */
  didHarm?: boolean
}
