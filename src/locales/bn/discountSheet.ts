import type { Translation } from '../../i18n/message'
import type english from '../en/discountSheet'

export default {
  'discountSheet.discounts': 'ছাড়',
  'discountSheet.company_id': 'কোম্পানি আইডি',
  'discountSheet.company_name': 'কোম্পানির নাম',
  'discountSheet.subscription_id': 'সাবস্ক্রিপশন আইডি',
  'discountSheet.invoices_left': 'বাকি ইনভয়েস',
  'discountSheet.ends_on': 'শেষ তারিখ',
  'discountSheet.given_amount': 'এ পর্যন্ত দেওয়া ছাড়',
  'discountSheet.recurring': 'নবায়নেও প্রযোজ্য',
  'discountSheet.cycle_limit': 'মোট ইনভয়েস',
  'discountSheet.endDates': 'শেষের তারিখের অর্থ',
  'discountSheet.endDatesQuestion': '“{column}” কলামের তারিখ কি ছাড়ের শেষ দিন, নাকি ছাড় শেষ হওয়ার পরের প্রথম দিন?',
  'discountSheet.lastDay': 'ছাড়ের শেষ দিন',
  'discountSheet.lastDayExample': 'ওই দিনের ইনভয়েস ছাড় পাবে',
  'discountSheet.dayAfter': 'ছাড় শেষ হওয়ার পরের প্রথম দিন',
  'discountSheet.dayAfterExample': 'ওই দিনের ইনভয়েসে পুরো মূল্য দিতে হবে',
  'discountSheet.unusedColumn':
    '“{column}” কলাম কোনো ফিল্ডে যাচ্ছে না, কিন্তু এতে ছাড়ের পরিমাণ বা কতটা বাকি তা থাকতে পারে। এটি বাদ দিলে কোনো কোম্পানি প্রাপ্যের চেয়ে বেশি পেতে পারে।',
  'discountSheet.notOneId': '“{text}” একটি আইডি নয়। বিলিং যেভাবে পাঠায় ঠিক সেভাবে একটিমাত্র আইডি লিখুন।',
  'discountSheet.codeOrTerms': 'একটি কোড লিখুন, অথবা কোড ছাড়া চুক্তি হলে ছাড়ের পরিমাণ লিখুন।',
  'discountSheet.howLong':
    'চুক্তিটি কত দিন চলবে তা জানান: একটি ইনভয়েসের জন্য “না”, সব ইনভয়েসের জন্য “হ্যাঁ”, অথবা কতটা বাকি তা লিখুন।',
  'discountSheet.otherTerms':
    '{code} কোডের ছাড় {terms}, যার সঙ্গে এটি মেলে না। কোডটি ব্যবহার করতে এই ঘর খালি করুন, অথবা আলাদা চুক্তি করতে কোডের ঘর খালি করুন।',
  'discountSheet.skipped':
    'এই সারিগুলো আগেই ইমপোর্ট হয়েছে, বা আগের কোনো সারির পুনরাবৃত্তি। এগুলো বাদ যাবে, কিছু বদলাবে না: {rows}।',
  'discountSheet.allLeft': 'এই সারিগুলোতে কতটা বাকি তা বলা নেই, তাই এগুলো পুরো ছাড় পাবে: {rows}।',
  'discountSheet.alreadyEnded':
    'এই সারিগুলোর ছাড় আগেই শেষ হয়ে গেছে। তবুও প্রতিটি কোডের একটি ব্যবহার হিসেবে গণ্য হবে: {rows}।',
  'discountSheet.idsLikeNames':
    'এই সারিগুলোর কোম্পানি আইডিতে নামের মতো স্পেস আছে। বিলিং যে আইডি পাঠায় এটি সেটিই হতে হবে: {rows}।',
  'discountSheet.pastUse': 'আগের ব্যবহার, কিছু বাকি নেই',
  'discountSheet.invoicesLeft': '{count, number}টি ইনভয়েস বাকি',
  'discountSheet.upTo': 'শেষ দিন {date}',
  'discountSheet.whole': 'পুরোটাই বাকি',
  'discountSheet.noEnd': 'প্রতিটি ইনভয়েসে, কোনো শেষ নেই',
  'discountSheet.combines': 'অন্য ছাড়ের সঙ্গে ব্যবহারযোগ্য',
  'discountSheet.onSubscription': 'শুধু {subscription} সাবস্ক্রিপশনে',
  'discountSheet.given': 'এ পর্যন্ত {amount} দেওয়া হয়েছে',
} satisfies Translation<typeof english>
