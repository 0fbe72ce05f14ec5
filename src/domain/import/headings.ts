import type { TermField } from '../codes/fields'

const list = (names: string): string[] => names.split(/,\s*/)

/** The list's own headings, and what partners and other tools write. An API name or a form label outranks these. */
export const OTHER_HEADINGS: Partial<Record<TermField, string[]>> = {
  name: list('campaign, campaign name, title, offer name, coupon name, discount name, promotion name, promo name, নাম'),
  discount_code: list('code, coupon code, promo code, promotion code, voucher code, offer code, কোড'),
  discount_type: list('type, ধরন'),
  discount_amount_type: list('amount type, value type'),
  discount_value: list(`discount, value, discount amount, coupon amount, coupon value, amount off, percent off, % off,
    percentage off, discount percent, discount percentage, percent, percentage, ছাড়`),
  discount_amount_cap: list(`amount cap, max discount, maximum discount, max discount amount, maximum discount amount`),
  discount_number_cap: list(`number cap, usage limit, usage limit per code, usage limit per coupon, total usage limit,
    max uses, maximum uses, max redemptions, maximum redemptions, redemption limit, max companies`),
  single_use_cap: list(`uses per company, uses per customer, uses per user, usage limit per user, limit per customer,
    usage limit per customer, usage limit per company, limit per company, limit per user, per customer limit,
    per company limit, max uses per customer, max uses per company, redemptions per account, max redemptions per account`),
  duration_type: list('duration unit'),
  duration_value: list('duration, duration in months, duration months'),
  min_order_amount: list(`min order, minimum order, min order value, minimum order value, minimum amount, min amount,
    minimum spend, min spend, minimum purchase, min purchase, minimum purchase amount, minimum purchase requirements`),
  companies: list(`company, company id, company ids, allowed companies, eligible companies, customer id, customer ids,
    client id, client ids, কোম্পানি`),
  start_date: list(`start, starts, starts at, starts on, start at, start time, valid from, active from, from date,
    effective from, effective date, begins, begin date, শুরুর তারিখ`),
  expiration_date: list(`expiration, expiry, expiry date, expires, expires at, expires on, expire date, expiration at,
    exp date, date expires, end, ends, end date, ends at, ends on, end time, valid until, valid till, valid to,
    valid through, valid thru, to date, redeem by, redeem by date, শেষ তারিখ, মেয়াদ শেষ`),
  status: list('active, is active, enabled, valid, state, অবস্থা'),
}

// These three are tested against a heading's words, in lower case with one space between them.
export const CURRENCY_HEADING = /\b(currency|currencies|ccy|curr)\b|মুদ্রা/

export const USAGE_HEADING =
  /^((times|total|already|number of|no of|num) )?(used|redeemed|usage|redemptions?|uses)( (count|so far|in total|to date|times))?$/

/** Says who may redeem, when, on what, or for how much. */
export const RESTRICTING_HEADING = new RegExp(
  `\\b(${list(`expir.*, exp, ends?, ending, until, till, deadline, valid.*, start.*, begin.*, from, limit.*, max.*, min,
    minimum, caps?, quota, remaining, left, used, usage, uses, redeem.*, redemptions?, compan.*, customers?, clients?,
    accounts?, users?, tenants?, organi.ations?, orgs?, members?, emails?, domains?, plans?, tiers?, products?, items?,
    skus?, categor.*, collections?, appl(y|ies|icable), eligib.*, restrict.*, requir.*, conditions?, only, allowed,
    exclu.*, except, (white|black|allow|block)list.*, regions?, countr.*, segments?, audience, groups?, channels?, once,
    first, single, duration, months?, days?, period, timeframe, frequency, recurring, trial, status, (in|de)?activ.*,
    (en|dis)abled, archived, deleted, revoked, amount, percent.*, threshold, spend,
    merchants?, recipients?, subscribers?, buyers?, business(es)?, partner id.*, assigned, who, zone, timezone`).join(
    '|',
  )})\\b|মেয়াদ|তারিখ|সীমা|সর্বোচ্চ|সর্বনিম্ন|ন্যূনতম|গ্রাহক|কোম্পানি|প্রতিষ্ঠান|শর্ত`,
)

/** About the record or its keepers, whatever else the heading says. */
export const BOOKKEEPING_HEADING =
  /\b(created|updated|modified|added|exported|owner|manager|contact|requested|approved by)\b/
