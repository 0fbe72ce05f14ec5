// A spreadsheet of running discounts: a row for each discount that a company has.
import type { Message } from '../../../i18n/message'
import bengali from '../../../locales/bn/discountSheet'
import { QUESTION_CHOICES } from '../answers'
import { INVOICES } from '../cellWords'
import { TERM_COLUMNS } from '../codeLayout'
import { list } from '../headings'
import { KIND_TRAITS, indexHeadings, type CellKind, type Layout, type SheetField } from '../layout'
import { foldName, createLabelTranslator } from '../spelling'
import { END_DATES } from './endDates'
import { sheetMessage } from './messages'

const inEveryLanguage = createLabelTranslator(bengali)

const field = (
  name: string,
  kind: CellKind,
  label: Message,
  headings: string,
  more?: Partial<SheetField>,
): SheetField => ({
  ...KIND_TRAITS[kind],
  name,
  kind,
  label,
  ownHeadings: inEveryLanguage(label),
  otherHeadings: list(headings),
  ...more,
})

const withHeadings = (term: SheetField, headings: string): SheetField => ({
  ...term,
  isKey: false,
  otherHeadings: [...term.otherHeadings, ...list(headings)],
})

/** A column under one of these may hold ids or names. */
const COMPANY_HEADINGS = 'company, customer, client, account, কোম্পানি, গ্রাহক, প্রতিষ্ঠান'
const COUNTS_INVOICES = { extraWords: [INVOICES], mayBeUnlimited: true }

const fields = [
  field(
    'company_id',
    'id',
    sheetMessage('discountSheet.company_id'),
    `${COMPANY_HEADINGS}, customer id, client id, account id, account number, account code, customer number,
    external customer id, কোম্পানির আইডি, গ্রাহক আইডি, গ্রাহকের আইডি`,
    { isKey: true },
  ),
  field(
    'company_name',
    'text',
    sheetMessage('discountSheet.company_name'),
    'customer name, client name, account name, business name, প্রতিষ্ঠানের নাম, গ্রাহকের নাম',
  ),
  // Not "Subscription" alone, which as often holds a plan. That would tie the discount to a subscription that no order has.
  field('subscription_id', 'id', sheetMessage('discountSheet.subscription_id'), 'sub id, subscription number'),
  withHeadings(TERM_COLUMNS.discount_code, 'coupon, coupon id, voucher, কুপন'),
  field(
    'invoices_left',
    'count',
    sheetMessage('discountSheet.invoices_left'),
    `invoices remaining, remaining invoices, cycles left, cycles remaining, remaining cycles, billing cycles left,
    remaining billing cycles, frequency duration remaining, অবশিষ্ট ইনভয়েস, ইনভয়েস বাকি, বাকি বিল`,
    COUNTS_INVOICES,
  ),
  field(
    'ends_on',
    'date',
    sheetMessage('discountSheet.ends_on'),
    `end, ends, ends at, end time, until, last day, valid until, valid till, valid through, apply till,
    discount end, discount ends, discount end date, শেষ, শেষ দিন, শেষের তারিখ`,
    { mayBeUnlimited: true },
  ),
  field(
    'given_amount',
    'money',
    sheetMessage('discountSheet.given_amount'),
    'given, amount given, discount given, total given, discount given so far, discounted so far, প্রদত্ত ছাড়, দেওয়া ছাড়',
  ),
  withHeadings(TERM_COLUMNS.discount_amount_type, 'discount type, ছাড়ের ধরন'),
  TERM_COLUMNS.discount_value,
  TERM_COLUMNS.discount_amount_cap,
  field('recurring', 'flag', sheetMessage('discountSheet.recurring'), 'is recurring, repeats'),
  field(
    'cycle_limit',
    'count',
    sheetMessage('discountSheet.cycle_limit'),
    'total invoices, total cycles',
    COUNTS_INVOICES,
  ),
  TERM_COLUMNS.combinable,
  TERM_COLUMNS.metadata,
]

const ID_OR_NAME = list(COMPANY_HEADINGS).map(foldName)

const looksLikeId = (text: string): boolean => /\p{N}/u.test(text) && !/\s/.test(text)

export const DISCOUNT_LAYOUT: Layout = {
  contents: sheetMessage('discountSheet.discounts'),
  fields,
  headings: indexHeadings(fields),
  answers: { ...QUESTION_CHOICES, endDates: END_DATES },
  correct(candidates, columnAt) {
    // Where "Customer ID" is the id, it leaves "Customer" to be the name.
    const { company_id: columns = [], company_name: names = [] } = candidates
    const holdsNames = (index: number): boolean => {
      const { heading, values } = columnAt(index)
      return ID_OR_NAME.includes(foldName(heading)) && values.filter(looksLikeId).length * 2 <= values.length
    }
    candidates.company_id = columns.filter((index) => !holdsNames(index))
    if (names.length === 0) candidates.company_name = columns.filter(holdsNames)
  },
  warnOfColumn: (column) => sheetMessage('discountSheet.unusedColumn', { column }),
}
