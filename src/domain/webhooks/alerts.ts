import type { DiscountCode } from '../codes/discountCode'
import { fullnessOf, stateOf, type Fullness } from '../codes/state'
import type { AlertType } from './events'

/** The alerts whose conditions hold, gravest last. What is used up is still over 80%. */
export const FULLNESS_ALERTS: Record<Fullness, readonly AlertType[]> = {
  open: [],
  nearly: ['code.nearly_used_up'],
  full: ['code.nearly_used_up', 'code.used_up'],
}

function fullnessAlertsOf(code: DiscountCode, today: string): readonly AlertType[] {
  const state = stateOf(code, today)
  return state === 'inactive' || state === 'expired' ? [] : FULLNESS_ALERTS[fullnessOf(code)]
}

/** The alert that a change starts, if any. A code that is used up in one step is not also called nearly so. */
export function fullnessAlertBetween(before: DiscountCode, after: DiscountCode, today: string): AlertType | undefined {
  const gravest = fullnessAlertsOf(after, today).at(-1)
  return gravest && !fullnessAlertsOf(before, today).includes(gravest) ? gravest : undefined
}
