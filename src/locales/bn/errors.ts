import type { Translation } from '../../i18n/message'
import type english from '../en/errors'

export default {
  'error.offline': 'সার্ভারের সঙ্গে যোগাযোগ করা যায়নি। সংযোগ দেখে আবার চেষ্টা করুন।',
  'error.timeout': 'সার্ভার সময়মতো উত্তর দেয়নি। আবার চেষ্টা করুন।',
  'error.writeTimeout': 'সার্ভার সময়মতো উত্তর দেয়নি। পরিবর্তনটি হয়ে গিয়ে থাকতে পারে, তাই আবার করার আগে দেখে নিন।',
  'error.cancelled': 'অনুরোধটি বাতিল করা হয়েছে।',
  'error.unauthorised': 'আপনি সাইন আউট হয়ে গেছেন। সাইন ইন করে আবার চেষ্টা করুন।',
  'error.forbidden': 'এই কাজের অনুমতি আপনার নেই। অ্যাডমিনের কাছে অনুমতি চান।',
  'error.not_found': 'যা চাওয়া হয়েছে, সার্ভার তা খুঁজে পায়নি।',
  'error.unsupported': 'সার্ভারে এই সুবিধা নেই।',
  'error.refused': 'সার্ভার অনুরোধটি গ্রহণ করেনি।',
  'error.rate_limited': 'অনেক বেশি অনুরোধ গেছে। একটু পরে আবার চেষ্টা করুন।',
  'error.server': 'সার্ভারে সমস্যা হয়েছে। কিছুক্ষণ পরে আবার চেষ্টা করুন।',
  'error.unreadable': 'সার্ভারের উত্তরটি প্যানেল পড়তে পারছে না।',
  'error.webPage': 'সার্ভারের উত্তরটি প্যানেল পড়তে পারছে না: তথ্যের বদলে একটি ওয়েব পেজ এসেছে।',
  'error.unconfirmed': 'সার্ভার পরিবর্তনটি নিশ্চিত করেনি। এটি হয়ে গিয়ে থাকতে পারে, তাই আবার করার আগে দেখে নিন।',
  'error.unexpected': 'একটি সমস্যা হয়েছে। আবার চেষ্টা করুন।',
  'error.duplicateCode': 'এই কোডটি আগে থেকেই আছে।',
  'error.codeNotFound': 'এই ডিসকাউন্ট কোডটি নেই। হয়তো মুছে ফেলা হয়েছে।',
  'error.notAList':
    'প্যানেল কোডের তালিকা আশা করেছিল, অ্যারে হিসেবে অথবা "data" বা "results"-এর ভেতরে। সার্ভার পাঠিয়েছে {shape}।',
  'error.notACode': 'প্যানেল একটি কোড আশা করেছিল, সরাসরি অথবা "data"-র ভেতরে। সার্ভার পাঠিয়েছে {shape}।',
  'error.unreadableCode': 'সার্ভারের পাঠানো কোডটি প্যানেল পড়তে পারছে না: {problem}।',
  'error.notAnObject': 'এটি কোনো অবজেক্ট নয়',
  'error.malformedFields': '{fields} নেই বা ঠিকভাবে লেখা নয়',
  'error.row': 'সারি {row}: {problem}',
  'error.rowOfCode': 'সারি {row} ({code}): {problem}',
  'error.pagesStuck': 'প্যানেল সার্ভারের পরের পৃষ্ঠাগুলো আনতে পারেনি।',
  'error.tooManyPages': 'প্যানেল সর্বোচ্চ {most}টি পৃষ্ঠা পড়ে।',
  'error.partOfTotal': '{total}টি কোডের মধ্যে মাত্র {loaded}টি লোড করা গেছে। {reason}',
  'error.partOfMore': 'মাত্র {loaded}টি কোড লোড করা গেছে, সার্ভারে আরও আছে। {reason}',
  'error.blocked':
    'সার্ভার চালু আছে, কিন্তু ব্রাউজার তার উত্তর আটকে দিয়েছে। হয় আপনাকে সাইন ইন করতে হবে, নয়তো API-র CORS সেটিংসে এই সাইটের অনুমতি নেই।',
  'error.methodBlocked':
    'তথ্য পড়া যাচ্ছে, কিন্তু ব্রাউজার {method} অনুরোধটি আটকে দিয়েছে। API-র CORS সেটিংসে {origin} থেকে {method} ও তার হেডারগুলোর অনুমতি দিতে হবে।',
  'error.listCut': 'এই তালিকা অসম্পূর্ণ: সার্ভার মাত্র {length}টি কোড পাঠায়, আর {code}-এর মতো অন্যগুলো বাদ দেয়।',
} satisfies Translation<typeof english>
