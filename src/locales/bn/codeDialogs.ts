import type { Translation } from '../../i18n/message'
import type english from '../en/codeDialogs'

export default {
  'deactivate.title': '{code} নিষ্ক্রিয় করবেন?',
  'deactivate.withChoice':
    'কোডটি নিষ্ক্রিয় করলে নতুন করে কেউ এটি ব্যবহার করতে পারবেন না। যাঁরা ইতিমধ্যে ব্যবহার করেছেন, তাঁদের চলমান ছাড়ও কি বাতিল করতে চান?',
  'deactivate.withoutChoice':
    'কোডটি নিষ্ক্রিয় করলে নতুন করে কেউ এটি ব্যবহার করতে পারবেন না। পরে চাইলে আবার সক্রিয় করতে পারবেন।',
  'deactivate.confirm': 'নিষ্ক্রিয় করুন',
  'deactivate.done': 'ডিসকাউন্ট কোড {code} নিষ্ক্রিয় করা হয়েছে।',
  'deactivate.existing': 'চলমান ছাড়',
  'deactivate.future_only': 'শুধু নতুন ব্যবহার বন্ধ করুন',
  'deactivate.future_only.effect': 'যেসব কোম্পানি ছাড় পাচ্ছে, তাদের ছাড় বহাল থাকবে।',
  'deactivate.cancel_existing': 'নিষ্ক্রিয় করুন এবং চলমান ছাড় বাতিল করুন',
  'deactivate.cancel_existing.effect': 'চলমান ছাড় এখনই শেষ হবে। আবার সক্রিয় করলেও তা ফিরবে না।',
  'delete.title': 'ডিসকাউন্ট কোড মুছুন',
  'delete.question': 'আপনি কি নিশ্চিত যে ডিসকাউন্ট কোড {code} মুছে ফেলতে চান? মুছে ফেললে আর ফেরানো যাবে না।',
  'delete.confirm': 'হ্যাঁ, মুছুন',
  'delete.done': 'ডিসকাউন্ট কোড {code} মুছে ফেলা হয়েছে।',
  'delete.serverError': 'সার্ভারের ত্রুটির কারণে মোছা যায়নি। কিছুক্ষণ পরে আবার চেষ্টা করুন।',
  'delete.blocked': 'এই কোডটি মোছা যাবে না',
  'delete.staysOnRecord': '{reason} {code} রেকর্ডে রাখতে হবে।',
  'delete.alreadyInactive': 'এটি আগে থেকেই নিষ্ক্রিয়, তাই কোনো কোম্পানি এটি রিডিম করতে পারবে না।',
  'delete.redeemed': 'কিছু গ্রাহক ইতিমধ্যে কোডটি রিডিম করেছেন, তাই এটি মোছার সুযোগ নেই। প্রয়োজনে এটি নিষ্ক্রিয় করতে পারেন।',
  'delete.deactivateInstead': 'এর বদলে কোডটি নিষ্ক্রিয় করতে পারেন, তাতে নতুন ব্যবহার বন্ধ হবে।',
  'discard.title': 'অসংরক্ষিত পরিবর্তন বাদ দেবেন?',
  'discard.warning': 'এখন ফর্মটি ছেড়ে গেলে আপনার করা পরিবর্তনগুলো হারিয়ে যাবে।',
  'discard.keep': 'সম্পাদনা চালিয়ে যান',
  'discard.confirm': 'পরিবর্তন বাদ দিন',
  'conflict.title': 'আপনি সম্পাদনা করার সময় কোডটি বদলে গেছে',
  'conflict.savedFirst':
    '{name} আপনার আগে এটি সংরক্ষণ করেছেন। একত্র করলে দুজনের পরিবর্তনই থাকবে, তবে এখনই কিছু সংরক্ষিত হবে না।',
  'conflict.someone': 'অন্য কেউ',
  'conflict.discount': 'ছাড়',
  'conflict.changed': 'আগে ছিল {before}, এখন {after}',
  'conflict.toKeep': '{label}: কোনটি রাখবেন',
  'conflict.mine': 'আমারটি রাখুন',
  'conflict.theirs': 'তাঁরটি নিন',
  'conflict.asTyped': 'ফর্মে এখন যেমন আছে',
  'conflict.merge': 'একত্র করুন',
  'conflict.merged': 'একত্র করা হয়েছে। ফর্মটি দেখে নিয়ে আবার সংরক্ষণ করুন।',
} satisfies Translation<typeof english>
