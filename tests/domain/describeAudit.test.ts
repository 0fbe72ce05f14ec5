import { expect, test } from 'vitest'
import { describeChanges, describeEntry } from '@/domain/reports/describeAudit'
import { createFormatter, toEnglish } from '@/i18n/format'
import { messages } from '@/locales/bengali'

const toBengali = createFormatter('bn', messages).format

test.each([
  ['command line', 'imported', '100,000 codes', 'imported', 'কমান্ড লাইন ১,০০,০০০টি কোড ইমপোর্ট করেছেন'],
  ['Shop (API key)', 'imported', '1 code', 'imported', 'Shop (API কী) ১টি কোড ইমপোর্ট করেছেন'],
  ['demo', 'batch_created', '25 codes', 'made the batch', 'ডেমো 25 codes ব্যাচটি তৈরি করেছেন'],
  ['a@example.com', 'archived', 'EID', 'archived', 'a@example.com archived EID'],
])('the stored entry "%s, %s, %s" reads in both languages', (actor, action, subject, verb, bengali) => {
  const sentence = describeEntry({ actor, action, subject })
  expect([toEnglish(sentence), toBengali(sentence)]).toEqual([`${actor} ${verb} ${subject}`, bengali])
})

test.each([
  ['company_id', 12345, 'Company ID: 12345', 'কোম্পানি আইডি: 12345'],
  ['skipped', 12, 'Skipped: 12', 'বাদ পড়েছে: ১২'],
  ['total', 7010.5, 'Back to the Customer: 7,010.50 BDT', 'গ্রাহক ফেরত পাবেন: ৳৭,০১০.৫০'],
  ['role', 'billing', 'Role: Billing', 'ভূমিকা: বিলিং'],
  ['action', 'set_expiry', 'Action: Set Expiry', 'কাজ: মেয়াদ ঠিক করা'],
  ['end_time', '2027-03-31T18:05:00Z', 'End Time: 1 Apr 2027, 00:05', 'শেষ সময়: ১ এপ্রিল ২০২৭, ০০:০৫'],
  ['new_thing', 'x', 'New Thing: x', 'New Thing: x'],
])('a stored %s reads in both languages', (field, value, ...expected) => {
  const entry = { action: 'created', changes: { [field]: { old: null, new: value } } }
  const [{ label, to }] = describeChanges(entry, 'Asia/Dhaka')
  expect([toEnglish, toBengali].map((format) => `${format(label)}: ${format(to)}`)).toEqual(expected)
})
