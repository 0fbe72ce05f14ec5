import type { Translation } from '../../i18n/message'
import type english from '../en/importFile'

export default {
  'importFile.codes': 'কোড',
  'importFile.tooLarge': 'ফাইলটি {most} MB-এর চেয়ে বড়। এটিকে কয়েকটি ছোট ফাইলে ভাগ করুন।',
  'importFile.tooManyRows': 'ফাইলটিতে {most}টির বেশি সারি আছে। এটিকে কয়েকটি ছোট ফাইলে ভাগ করুন।',
  'importFile.tooManyColumns': '{row} নম্বর সারিতে {most}টির বেশি কলাম আছে। শুধু দরকারি কলামগুলো রাখুন।',
  'importFile.unpacksTooLarge': 'খোলার পরে ওয়ার্কবুকটি {most} MB ছাড়িয়ে যায়। এটিকে কয়েকটি ছোট ফাইলে ভাগ করুন।',
  'importFile.requestTooLarge': 'পুরোটা লিখলে এই সারিগুলো {most} MB ছাড়িয়ে যায়। ফাইলটিকে কয়েকটি ছোট ফাইলে ভাগ করুন।',
  'importFile.badUtf16': 'এই UTF-16 ফাইলটি নষ্ট বা অসম্পূর্ণ। এটি আবার CSV UTF-8 হিসেবে সংরক্ষণ করুন।',
  'importFile.badUtf8':
    '{line} নম্বর লাইনটি সঠিক UTF-8 নয়: ফাইলটি নষ্ট, অথবা অন্য এনকোডিংয়ে আছে। এটি আবার CSV UTF-8 হিসেবে সংরক্ষণ করুন।',
  'importFile.otherEncoding': 'ফাইলটির এনকোডিং UTF-8, UTF-16 বা Windows-1252 নয়। এটি আবার CSV UTF-8 হিসেবে সংরক্ষণ করুন।',
  'importFile.readAsWestern':
    'ফাইলটি UTF-8 নয়, তাই Windows-1252 হিসেবে পড়া হয়েছে। é-র মতো চিহ্নযুক্ত অক্ষরগুলো মিলিয়ে দেখুন।',
  'importFile.oldWorkbook':
    'এটি পুরোনো .xls ওয়ার্কবুক, অথবা এতে পাসওয়ার্ড দেওয়া আছে। পাসওয়ার্ড ছাড়া .xlsx বা CSV হিসেবে সংরক্ষণ করুন।',
  'importFile.notText': 'এটি CSV, TSV বা xlsx ফাইল নয়: এতে লেখার বাইরেও অন্য ডেটা আছে।',
  'importFile.strayQuote': '{row} নম্বর সারিতে একটি উদ্ধৃতিচিহ্ন ভুল জায়গায় আছে, অথবা বন্ধ করা হয়নি। ফাইলটি অসম্পূর্ণ হতে পারে।',
  'importFile.damagedWorkbook': 'ওয়ার্কবুকটি নষ্ট বা অসম্পূর্ণ। এটি স্প্রেডশিটে খুলে আবার সংরক্ষণ করুন।',
  'importFile.notWorkbook': 'এটি একটি জিপ ফাইল, xlsx ওয়ার্কবুক নয়। শিটটি .xlsx বা CSV হিসেবে সংরক্ষণ করুন।',
  'importFile.onlyHiddenSheets':
    'এই ওয়ার্কবুকে {contents} থাকতে পারে শুধু লুকানো শিটে: {sheets}। তবুও ইমপোর্ট করতে চাইলে একটি বেছে নিন।',
  'importFile.severalSheets': 'এই ওয়ার্কবুকের একাধিক শিটে {contents} থাকতে পারে: {sheets}। একটি বেছে নিন।',
  'importFile.noSuchSheet': 'এই ওয়ার্কবুকে {sheet} নামে কোনো শিট নেই। এতে আছে: {sheets}।',
  'importFile.oneSheetRead': 'শুধু “{sheet}” শিটটি পড়া হয়েছে।',
  'importFile.hiddenSheetsUnread': 'এই লুকানো শিটগুলো পড়া হয়নি: {sheets}।',
  'importFile.strikeRule':
    'এই শিটে কন্ডিশনাল ফরম্যাটিং দিয়ে ঘর কেটে দেওয়ার নিয়ম আছে, যা প্রয়োগ করা হয়নি। বাতিল করা কোনো সারি ইমপোর্ট হচ্ছে কি না, দেখে নিন।',
  'importFile.otherCurrency':
    '{row} নম্বর সারিতে এই ফাইলের মুদ্রা লেখা আছে “{currency}”। সব অঙ্ক টাকায় হতে হবে: টাকায় রূপান্তর করে ওই সারিটি মুছে দিন।',
  'importFile.empty': 'ফাইলটি খালি।',
  'importFile.noRows': 'ফাইলটিতে শিরোনাম আছে, কিন্তু তার নিচে কোনো সারি নেই।',
  'importFile.unreadable': 'ফাইলটি পড়া যায়নি। হয়তো এটি সরানো বা বদলানো হয়েছে। আবার বেছে নিন।',
  'importFile.readerMissing': 'ফাইল রিডার লোড করা যায়নি। পেজটি রিলোড করে আবার চেষ্টা করুন।',
} satisfies Translation<typeof english>
