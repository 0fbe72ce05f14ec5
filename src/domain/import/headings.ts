import type { TermField } from '../codes/fields'

export const list = (names: string): string[] => names.split(/,\s*/)

/** The list's own headings, and what partners and other tools write. An API name or a form label outranks these. */
export const OTHER_HEADINGS: Partial<Record<TermField, string[]>> = {
  name: list(`campaign, campaign name, title, offer name, coupon name, discount name, promotion name, promo name,
    শিরোনাম, ক্যাম্পেইন, ক্যাম্পেইনের নাম, অফারের নাম, কুপনের নাম, কোডের নাম, ছাড়ের নাম, ডিসকাউন্টের নাম`),
  discount_code: list(`code, coupon code, promo code, promotion code, voucher code, offer code,
    কোড, ছাড়ের কোড, ছাড় কোড, কুপন কোড, প্রোমো কোড, প্রমো কোড, ভাউচার কোড, অফার কোড`),
  discount_type: list('type, ধরন, প্রকার, টাইপ, ছাড়ের প্রকার, ডিসকাউন্টের ধরন, ডিসকাউন্ট টাইপ'),
  discount_amount_type: list(`amount type, value type, simple action,
    পদ্ধতি, পরিমাণের ধরন, অঙ্কের ধরন, মানের ধরন, ছাড়ের পরিমাণের ধরন`),
  discount_value: list(`discount, value, discount amount, coupon amount, coupon value, amount off, percent off, % off,
    percentage off, discount percent, discount percentage, percent, percentage,
    ছাড়, ডিসকাউন্ট, মূল্যছাড়, ছাড়ের মান, ছাড়ের অঙ্ক, ছাড়ের হার, ডিসকাউন্টের পরিমাণ, শতকরা, শতাংশ,
    শতকরা হার, শতকরা ছাড়`),
  discount_amount_cap: list(`amount cap, max discount, maximum discount, max discount amount, maximum discount amount,
    ছাড়ের সীমা, ছাড়ের সর্বোচ্চ সীমা, সর্বোচ্চ ছাড়ের পরিমাণ, সর্বোচ্চ ডিসকাউন্ট, ছাড় সর্বোচ্চ, ছাড়ের পরিমাণ সর্বোচ্চ`),
  discount_number_cap: list(`number cap, usage limit, usage limit per code, usage limit per coupon, total usage limit,
    max uses, maximum uses, max redemptions, maximum redemptions, redemption limit, max companies,
    uses per coupon, uses per code,
    ব্যবহারের সীমা, ব্যবহার সীমা, মোট ব্যবহারের সীমা, সর্বোচ্চ ব্যবহার, সংখ্যার সীমা, রিডেম্পশনের সীমা, কোম্পানির সীমা,
    সর্বোচ্চ কোম্পানি, কোম্পানি সর্বোচ্চ`),
  single_use_cap: list(`uses per company, uses per customer, uses per user, usage limit per user, limit per customer,
    usage limit per customer, usage limit per company, limit per company, limit per user, per customer limit,
    per company limit, max uses per customer, max uses per company, redemptions per account, max redemptions per account,
    কোম্পানিপ্রতি ব্যবহার, কোম্পানিপ্রতি সীমা, প্রতি কোম্পানির সীমা, প্রতি কোম্পানিতে ব্যবহার, গ্রাহকপ্রতি ব্যবহার,
    গ্রাহকপ্রতি সীমা, গ্রাহকপ্রতি ব্যবহারের সীমা, ব্যবহারের সীমা প্রতি কোম্পানি, ব্যবহারের সীমা কোম্পানিপ্রতি,
    ব্যবহারের সীমা প্রতি গ্রাহক, ব্যবহারের সীমা গ্রাহকপ্রতি`),
  duration_type: list('duration unit, সময়কালের ধরন, মেয়াদের একক'),
  duration_value: list('duration, duration in months, duration months, স্থায়িত্ব, মেয়াদ মাস, কত মাস'),
  min_order_amount: list(`min order, minimum order, min order value, minimum order value, minimum amount, min amount,
    minimum spend, min spend, minimum purchase, min purchase, minimum purchase amount, minimum purchase requirements,
    ন্যূনতম অর্ডার, সর্বনিম্ন অর্ডার, সর্বনিম্ন অর্ডার মূল্য, ন্যূনতম অর্ডারের পরিমাণ, ন্যূনতম ক্রয়, ন্যূনতম কেনাকাটা`),
  companies: list(`company, company id, company ids, allowed companies, eligible companies, customer id, customer ids,
    client id, client ids, কোম্পানি আইডি, কোম্পানির আইডি, কোম্পানিসমূহ, কোম্পানিগুলো, অনুমোদিত কোম্পানি,
    প্রতিষ্ঠান, গ্রাহক আইডি, গ্রাহকের আইডি`),
  start_date: list(`start, starts, starts at, starts on, start at, start time, valid from, active from, from date,
    effective from, effective date, begins, begin date, শুরু, শুরু তারিখ, মেয়াদ শুরু, মেয়াদ শুরুর তারিখ, কার্যকর তারিখ`),
  expiration_date: list(`expiration, expiry, expiry date, expires, expires at, expires on, expire date, expiration at,
    exp date, date expires, end, ends, end date, ends at, ends on, end time, valid until, valid till, valid to,
    valid through, valid thru, to date, redeem by, redeem by date,
    মেয়াদ, মেয়াদ শেষ, মেয়াদের তারিখ, মেয়াদের শেষ তারিখ, মেয়াদোত্তীর্ণের তারিখ, মেয়াদ উত্তীর্ণের তারিখ, শেষ, শেষ তারিখ,
    শেষের তারিখ, সমাপ্তির তারিখ`),
  plans: list('plan id, plan ids, plan codes, প্ল্যান আইডি'),
  first_order_only: list('first order, first purchase only, first time transaction, শুধু প্রথম অর্ডার'),
  combinable: list('stackable'),
  status: list('active, is active, enabled, valid, state, অবস্থা, সক্রিয়, চালু'),
}

// The patterns below are tested against a heading's words, in lower case with one space between them.
export const CURRENCY_HEADING = /\b(currency|currencies|ccy|curr)\b|মুদ্রা|কারেন্সি/

export const USAGE_HEADING =
  /^((times|total|already|number of|no of|num) )?(used|redeemed|usage|redemptions?|uses)( (count|so far|in total|to date|times))?$|^(মোট |কতবার |কত বার )?(ব্যবহৃত|ব্যবহার|ব্যবহারের|রিডিম|রিডেম্পশন)( হয়েছে| সংখ্যা)?$/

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
  )})\\b|${list(`মেয়াদ, তারিখ, সীমা, সর্বোচ্চ, সর্বনিম্ন, ন্যূনতম, গ্রাহক, কোম্পান, প্রতিষ্ঠান, শর্ত,
    শুরু, শেষ, পর্যন্ত, সময়, মাস, ব্যবহার, রিডিম, বাকি, অবশিষ্ট,
    প্ল্যান, প্যাকেজ, পণ্য, প্রযোজ্য, যোগ্য, শুধু, কেবল, বাদ, ব্যতীত, অঞ্চল, এলাকা, জেলা, সদস্য, ইমেইল, অ্যাকাউন্ট, প্রথম,
    একবার, স্ট্যাটাস, সক্রিয়, নিষ্ক্রিয়, বন্ধ, বাতিল, পরিমাণ, শতকরা, শতাংশ`).join('|')}`,
)

/** About the record or its keepers, whatever else the heading says. */
export const BOOKKEEPING_HEADING =
  /\b(created|updated|modified|added|exported|owner|manager|contact|requested|approved by)\b|তৈরি|হালনাগাদ|ম্যানেজার|যোগাযোগ|অনুমোদনকারী/

/** Outweighs a word of bookkeeping, as in "Max discount requested". */
export const MONEY_HEADING = /\b(amount|value|caps?|limit|max(imum)?|min(imum)?|budget|tk|taka|bdt)\b|৳|টাকা|সীমা/

const ORDINALS = list(`(sl|s l|sn|s n|sr|ser|serial|row|line|ref|reference|s)( (no|num|number))?, no, index, sort order,
  position, priority, version, (ক্রমিক|ক্রম|সিরিয়াল|ক্র)ঃ?( (নং|নম্বর|সংখ্যা))?, নং`).join('|')

/** Its numbers only label or order the rows. */
export const LABEL_HEADING = new RegExp(`^(${ORDINALS})$|\\b(id|phone|mobile)\\b|আইডি|ফোন|মোবাইল`)

/** Its cells are prose, which often starts with the offer itself: "20% off for Eid". */
export const REMARKS_HEADING =
  /\b(description|details|summary|notes?|remarks?|comments?|label|name|title|problems)\b|বিবরণ|মন্তব্য|নোট|নাম/
