import type { Translation } from '../../i18n/message'
import type english from '../en/server'

export default {
  'server.manyInvalid': '{fields}টি ঘর ঠিক নেই।',
  'server.forbidden': 'আপনার ভূমিকায় এই কাজের অনুমতি নেই।',
  'server.crossOrigin': 'অন্য ঠিকানার কোনো পেজ থেকে এখানে কিছু বদলানো যায় না।',
  'server.tooLarge': 'অনুরোধটির আকার {megabytes} মেগাবাইটের বেশি।',
  'server.pagingRequired': '{most}টির বেশি কোড মিলেছে। page ও page_size দিয়ে এক পৃষ্ঠা করে চান।',
  'server.editConflict': 'আপনি কোডটি খোলার পরে {user} এটি বদলেছেন।',
  'server.tooManyMatch': '{most}টির বেশি কোড মিলেছে। ফিল্টার ছোট করে ভাগে ভাগে করুন।',
  'server.countMismatch': 'ফিল্টারে এখন {expected}টি নয়, {count, number}টি কোড মিলছে। কিছুই বদলানো হয়নি।',
  'server.idempotencyConflict': 'এই অনুরোধটি দিয়ে আগেই অন্য একটি ব্যাচ তৈরি হয়েছে।',
  'server.nothingImported': 'কিছুই ইমপোর্ট হয়নি। {count, number}টি সমস্যা আছে; প্রথমটি {path}: {problem}',
  'server.codeTwice': '{path}-তেও এই কোডটি আছে।',
  'server.noRedemption': 'এমন কোনো রিডেম্পশন নেই।',
  'server.noOrder': 'এমন কোনো অর্ডার নেই।',
  'server.noKey': 'এমন কোনো কী নেই।',
  'server.noUser': 'এমন কোনো ব্যবহারকারী নেই।',
  'server.emailTaken': 'এই ইমেইল ঠিকানাটি অন্য কেউ ব্যবহার করছেন।',
  'server.lastAdmin': 'ইনিই একমাত্র অ্যাডমিন। আগে অন্য কাউকে অ্যাডমিন করুন।',
  'server.tooManyAttempts': 'অনেকবার ভুল পাসওয়ার্ড দেওয়া হয়েছে। {count, number} মিনিট পরে আবার চেষ্টা করুন।',
  'server.wrongPassword': 'ইমেইল ঠিকানা বা পাসওয়ার্ড ভুল।',
  'server.notCurrentPassword': 'এটি আপনার বর্তমান পাসওয়ার্ড নয়।',
  'server.alreadySetUp': 'প্রথম অ্যাডমিন আগেই তৈরি হয়েছে। সাইন ইন করুন।',
  'server.invalidToken': 'এই লিংকটি আর কাজ করে না। নতুন লিংক পেতে সার্ভার আবার চালু করুন।',
} satisfies Translation<typeof english>
