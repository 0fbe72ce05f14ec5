// The public types of `discount-desk/vue`. Teams compile against them, so they may gain members and never lose one.
// They are written out, and not derived from src/domain, so that the package's type files need nothing but Vue's.
import type { MaybeRefOrGetter } from 'vue'

type MaybePromise<T> = T | Promise<T>

/** What an admin decides about a code. */
export interface DiscountCodeTerms {
  name: string
  discount_code: string
  /** `onboarding`, `early_access` or `introductory_period`, or a type of your own that a code already had. */
  discount_type: string
  discount_amount_type: 'percentage' | 'fixed'
  discount_value: number
  discount_amount_cap: number | null
  discount_number_cap: number
  single_use_cap: number
  duration_type: 'months' | 'invoices' | null
  duration_value: number | null
  /** YYYY-MM-DD. */
  expiration_date: string | null
  companies: (string | number)[]
  status: 'Active' | 'Inactive'
}

export interface StoredDiscountCode extends DiscountCodeTerms {
  id: string | number
  /** How many companies have used it. Above 0, its value is locked and it cannot be deleted. */
  usage_count?: number
  created_at?: string
}

/**
 * Your own functions in place of our requests. To report a failure, throw: an Axios error as it is, or an Error with
 * a `status`, or with `fieldErrors` such as `{ discount_code: 'Already taken.' }`.
 */
export interface DiscountCodesApi {
  /** Every code, from all pages. */
  list?: (signal?: AbortSignal) => Promise<StoredDiscountCode[]>
  /** Resolves with null if there is no such code. */
  get?: (id: string | number, signal?: AbortSignal) => Promise<StoredDiscountCode | null | undefined>
  /** May resolve with the new code. Either way it is then read back, to check what was stored. */
  create?: (terms: DiscountCodeTerms) => Promise<unknown>
  /** Gets every term, changed or not. `deactivation_mode` comes when a used code is deactivated. */
  update?: (
    id: string | number,
    terms: DiscountCodeTerms & { deactivation_mode?: 'future_only' | 'cancel_existing' },
  ) => Promise<unknown>
  remove?: (id: string | number) => Promise<unknown>
}

export type CodeAction = 'create' | 'edit' | 'delete'

export interface DiscountCodesOptions {
  /** Where `/discount-codes` lives. The default is `/api`. */
  baseURL?: string
  /** Asked for each request. A header whose value is null or undefined is left out. */
  headers?: () => MaybePromise<Record<string, string | null | undefined> | undefined>
  /** Sends cookies to an API on another origin. A ref or a getter is asked for each request. */
  withCredentials?: MaybeRefOrGetter<boolean>
  /** Called on a 401. If it resolves with true, a read is tried again. What was typed in a form is kept. */
  onUnauthorized?: () => MaybePromise<unknown>
  /** What it refuses is not offered. It follows any reactive state that it reads. */
  can?: (action: CodeAction) => boolean
  /** A language tag. `bn` and `bn-BD` give Bengali, and any other gives English. A ref or a getter is followed. */
  locale?: MaybeRefOrGetter<string>
  /** The IANA zone whose midnight ends a code's last day. The default is `Asia/Dhaka`. */
  timeZone?: string
  /** Replaces our toasts. The message is plain text. Keep a warning open: it may name a value that a save lost. */
  notify?: (notice: { type: 'success' | 'warning' | 'error'; message: string }) => unknown
  /** Suggestions for the Companies field. Search both names and ids. */
  searchCompanies?: (text: string, signal: AbortSignal) => Promise<{ id: string | number; name: string }[]>
  /** An address to ask for those suggestions, in place of `searchCompanies`. */
  companiesUrl?: string
  api?: DiscountCodesApi
  /** Offered as a link after a 401 or a 403. `{return}` stands for the page that the admin is on. */
  signInUrl?: string
  /** The link that a shared QR code opens, with `{code}` in it. */
  shareUrl?: string
  /** False hides the choice between the two ways to deactivate, and never sends `deactivation_mode`. */
  deactivationChoice?: boolean
  /** How a change is sent: all thirteen terms (the default), the whole record as it was read, or only what changed. */
  saveMode?: 'put' | 'put-record' | 'patch'
  /** The default is 15000. */
  requestTimeoutMs?: number
}
