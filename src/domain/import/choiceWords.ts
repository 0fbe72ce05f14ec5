import { choiceLabel, mapFields, type TermField } from '../codes/fields'
import { foldName, inEveryLanguage } from './spelling'
import { isTaka } from './units'

const YES = 'true yes y 1 on হ্যাঁ হাঁ জি সত্য'
const NO = 'false no n 0 off না মিথ্যা'
const SCHEDULED = 'scheduled নির্ধারিত শিডিউলড আসন্ন'
const PER_ITEM = 'by_fixed fixed_product fixed_product_discount'

/** What people and other tools write for a choice, besides its API name and its labels. */
const OTHER_WORDS: Partial<Record<TermField, Record<string, string>>> = {
  discount_type: {
    early_access: 'আর্লি_এক্সেস আর্লি_একসেস আগাম_অ্যাক্সেস',
    introductory_period: 'introductory প্রারম্ভিক প্রারম্ভিক_মেয়াদ পরিচিতিমূলক ইন্ট্রোডাক্টরি ইন্ট্রোডাক্টরি_পিরিয়ড',
  },
  discount_amount_type: {
    percentage:
      'percent % percent_off percentage_discount by_percent শতাংশ শতকরা_হার শতকরা_ছাড় পার্সেন্ট পারসেন্ট পার্সেন্টেজ',
    fixed: `bdt tk taka টাকা amount flat flat_amount fixed_amount fixed_cart fixed_cart_discount cart_fixed ${PER_ITEM}
      নির্দিষ্ট নির্দিষ্ট_অংক নির্দিষ্ট_পরিমাণ নির্দিষ্ট_টাকা ফিক্সড ফ্ল্যাট`,
  },
  duration_type: { months: 'month', invoices: 'invoice বিল চালান' },
  status: {
    Active: `${YES} enabled valid live publish published redeemable ${SCHEDULED}
      চালু সচল চলমান কার্যকর বৈধ অ্যাক্টিভ একটিভ`,
    Inactive: `${NO} disabled invalid expired deactivated draft paused archived deleted trash maxed_out used_up
      বন্ধ অচল অকার্যকর বাতিল স্থগিত খসড়া মেয়াদোত্তীর্ণ মেয়াদ_শেষ সীমা_শেষ ইনঅ্যাক্টিভ ইনএকটিভ`,
  },
}

const CHOICES = mapFields(
  ({ choices }, field) =>
    new Map(
      choices?.flatMap((choice) => {
        const others = OTHER_WORDS[field]?.[choice]?.split(/\s+/) ?? []
        return [...others, ...inEveryLanguage(choiceLabel(choice)), choice].map((word) => [foldName(word), choice])
      }),
    ),
)

export const choiceNamed = (field: TermField, text: string): string | undefined =>
  CHOICES[field].get(foldName(text)) ?? (isTaka(text) ? CHOICES[field].get('bdt') : undefined)

const meaning = (words: string, value: boolean): [string, boolean][] =>
  words.split(' ').map((word) => [foldName(word), value])
const FLAGS = new Map([...meaning(YES, true), ...meaning(NO, false)])

export const flagNamed = (text: string): boolean | undefined => FLAGS.get(foldName(text))

export const isAmountTypeName = (text: string): boolean => choiceNamed('discount_amount_type', text) !== undefined

const SCHEDULED_NAMES = SCHEDULED.split(' ').map(foldName)

export const meansScheduled = (text: string): boolean => SCHEDULED_NAMES.includes(foldName(text))

const PER_ITEM_NAMES = PER_ITEM.split(' ').map(foldName)

/** A shop's amount off each item in the cart. Here a fixed amount comes off an order once. */
export const meansPerItem = (text: string): boolean => PER_ITEM_NAMES.includes(foldName(text))
