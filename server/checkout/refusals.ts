import type { Refusal } from '@/domain/orders/combining'
import type { PricedOrder } from '@/domain/orders/pricedOrder'
import { refusalMessage } from '@/domain/orders/refusals'
import { toEnglish } from '@/i18n/format'
import { poisha } from '@/i18n/message'
import type { Row } from '../db/tables'
import { HttpError } from '../HttpError'

/** It answers with the first refusal, and carries them all for the record of refused attempts. */
export class CodesRefused extends HttpError {
  constructor(
    { reason, offer }: Refusal,
    readonly refusals: readonly Refusal[],
  ) {
    super(422, reason, toEnglish(refusalMessage(reason, offer)))
  }
}

export const orderClosed = ({ order_id, status }: Row<'orders'>): HttpError =>
  new HttpError(
    409,
    'order_closed',
    `Order ${order_id} ${status === 'voided' ? 'was voided' : 'has lapsed'}. Send it with a new order_id.`,
  )

export const notReplaceable = (message: string): HttpError =>
  new HttpError(409, 'not_replaceable', message, { replaces: message })

/** Throws unless the order can be stored at this price. */
export function assertAccepted(priced: PricedOrder, confirmedPoisha: number | null): void {
  if (priced.refused[0]) throw new CodesRefused(priced.refused[0], priced.refused)
  const total = priced.amountPoisha - priced.discountPoisha
  if (confirmedPoisha === null || confirmedPoisha === total) return
  const [actual, confirmed] = [total, confirmedPoisha].map((amount) => toEnglish(poisha(amount)))
  throw new HttpError(409, 'total_mismatch', `The total is ${actual}, not ${confirmed}.`)
}
