import type { Translation } from '../../i18n/message'
import type english from '../en/writes'

export default {
  'write.notCreated': 'সার্ভার উত্তর দিয়েছে, কিন্তু কোডটি সংরক্ষণ করেনি।',
  'write.notChanged': 'সার্ভার উত্তর দিয়েছে, কিন্তু এগুলোর পরিবর্তন সংরক্ষণ করেনি: {fields}।',
  'write.notDeleted': 'সার্ভার উত্তর দিয়েছে, কিন্তু কোডটি এখনো রয়ে গেছে।',
  'write.notListed': 'সার্ভার উত্তর দিয়েছে, কিন্তু কোডটি তার তালিকায় নেই। আবার তৈরি করার আগে দেখে নিন।',
  'write.savedWithWarning': '{code} সংরক্ষিত হয়েছে, কিন্তু যাচাই করা দরকার। {warning}',
  'write.altered': '{field}: চাওয়া হয়েছিল {meant}, কিন্তু সার্ভার রেখেছে {stored}।',
  'write.moved': '{field}-ও বদলে গেছে: ছিল {meant}, এখন {stored}।',
  'write.none': 'কিছু না',
  'write.unchecked': 'সার্ভার থেকে এটি আবার পড়া যায়নি।',
  'write.wasBefore': 'উত্তরে {field} নেই; আগে এর মান ছিল {value}।',
  'write.cannotCancel':
    'এই ব্যাকএন্ডে চলমান ছাড় বাতিল করার সুবিধা নেই, তাই কিছুই বদলানো হয়নি। আপনি শুধু ভবিষ্যতের ব্যবহার বন্ধ করতে পারেন।',
  'write.mayNotCancel':
    '{reason} এই ব্যাকএন্ডে চলমান ছাড় বাতিল করার সুবিধা নাও থাকতে পারে। শুধু ভবিষ্যতের ব্যবহার বন্ধ করে দেখতে পারেন।',
} satisfies Translation<typeof english>
