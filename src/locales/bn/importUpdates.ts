import type { Translation } from '../../i18n/message'
import type english from '../en/importUpdates'

export default {
  'importUpdate.question':
    '{count, number}টি কোড আগে থেকেই আছে। সারি: {rows}। এমন সারি কি বাদ যাবে, নাকি তা দিয়ে কোডটি হালনাগাদ হবে?',
  'importUpdate.existing': 'যে কোডগুলো আগে থেকেই আছে',
  'importUpdate.skip': 'বাদ দিন',
  'importUpdate.skipExample': 'এগুলো যেমন আছে তেমনই থাকবে',
  'importUpdate.update': 'হালনাগাদ করুন',
  'importUpdate.updateExample': 'শুধু ফাইলের কলামগুলো বদলাবে। ঘর খালি থাকলে সেই শর্ত মুছে যাবে',
  'importUpdate.lostZeros':
    '{code} নামে কোনো কোড নেই, তবে {stored} আছে। স্প্রেডশিট শুরুর শূন্য ফেলে দেয়: কলামটি টেক্সট হিসেবে ফরম্যাট করে আবার লিখুন।',
  'importUpdate.cannotCreate': 'হালনাগাদ করার মতো {code} নামে কোনো কোড নেই। এটি তৈরি করতে ফাইলে আরও লাগবে: {fields}।',
  'importUpdate.changedSince':
    'প্রিভিউয়ের পরে কেউ এই কোডটি বদলেছেন, তাই এটি হালনাগাদ করা হচ্ছে না। আবার এক্সপোর্ট করে আপনার পরিবর্তনটি করুন।',
  'importUpdate.anyCompany': 'যেকোনো কোম্পানি',
  'importUpdate.companies': '{count, number}টি কোম্পানি',
  'importUpdate.companiesWith': '{count, number}টি কোম্পানি, যার মধ্যে আছে {ids}',
} satisfies Translation<typeof english>
