import type { RefusalReason } from '@/domain/orders/refusals'

const REFUSALS: Record<RefusalReason, string> = {
  not_found: 'There is no such code',
  inactive: 'The code is switched off',
  not_started: 'The code’s start date has not come',
  expired: 'The code’s expiration date has passed',
  company_not_allowed: 'The code is for other companies',
  not_first_order: 'The code is for first orders only',
  plan_not_allowed: 'The code covers none of the plans on the order',
  below_minimum: 'The amount is below the code’s minimum',
  company_limit_reached: 'The company has used the code as often as it may',
  batch_limit_reached: 'The company has used as many codes of this batch as it may',
  code_exhausted: 'As many companies as the code allows have used it',
  budget_spent: 'The code’s budget is spent',
  not_combinable: 'The code cannot be combined with another discount on the order',
}

/** What each `code` of an error means, by status. */
export const ERROR_CODES = {
  400: {
    invalid: 'A field, parameter or header is wrong. `errors` names each one',
    malformed_json: 'The body is not JSON in UTF-8',
    paging_required: 'Too many codes match to send at once. Send `page`',
    code_used: 'A code that was used cannot be deleted',
    last_admin: 'It would leave no admin',
    already_set_up: 'There is a user already',
    invalid_token: 'The link’s token is wrong, used or expired',
  },
  401: {
    unauthenticated: 'There is no valid key or sign-in',
    user_changed: 'The cookie is not that of the user whose id was sent as `X-Expected-User`',
    wrong_password: 'The email address or the password is wrong',
  },
  403: {
    forbidden: 'This credential may not do this',
    passwords_off: 'This server admits people only by single sign-on',
    cross_origin: 'A browser sent it from another site',
  },
  404: { not_found: 'Nothing has this id, or this server is not set up for the route' },
  405: { method_not_allowed: 'The path does not take the method that was used. `Allow` lists those that it does' },
  409: {
    order_conflict: 'The `order_id` was used for a different request',
    order_closed: 'The order was voided, or its hold lapsed. Send it with a new `order_id`',
    total_mismatch: 'The total is not the one that was confirmed or held',
    not_replaceable: '`replaces` names no applied or held order of this company',
    refund_conflict: 'The `refund_id` was used for a different request, or on another order',
    refund_too_large: 'It is more than is left to refund. `errors` says how much is left',
    order_not_applied: 'The order is held, lapsed or voided, so it cannot be refunded',
    not_confirmed: 'The order that redeemed this discount was never confirmed',
    idempotency_conflict: 'The `Idempotency-Key` was used for a different request',
    edit_conflict: 'The code has changed since the `version` that was sent',
    count_mismatch: 'The number of codes that match is not `expected_count`',
  },
  413: { too_large: 'The body is over the limit' },
  422: REFUSALS,
  429: { too_many_attempts: 'Too many wrong passwords. Wait for `Retry-After`' },
  500: { internal: 'A fault in the server. Its log has the details' },
  503: { unavailable: 'The database cannot be reached or written to. Send the same request after `Retry-After`' },
} as const

type Table = typeof ERROR_CODES

export type ErrorCodes = { [Status in keyof Table]?: readonly (keyof Table[Status])[] }
