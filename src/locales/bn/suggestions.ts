import type { Translation } from '../../i18n/message'
import type english from '../en/suggestions'

export default {
  'suggestions.label': 'পরামর্শ',
  'suggestions.count': '{count, number}টি পরামর্শ। তির চিহ্নের কী দিয়ে বেছে নিন।',
  'suggestions.loading': 'খোঁজা হচ্ছে…',
  'suggestions.ready': 'কিছু মেলেনি। তবু আইডি লিখে দিতে পারেন।',
  'suggestions.failed': 'এখন খোঁজা যাচ্ছে না। তবু আইডি লিখে দিতে পারেন।',
  'companyIds.any': 'খালি রাখলে যেকোনো কোম্পানি রিডিম করতে পারবে। সীমিত করতে নাম বা আইডি দিয়ে খুঁজুন, অথবা আইডি পেস্ট করুন।',
  'companyIds.unknown': 'অচেনা',
  'companyIds.unknownOne':
    '“{id}” আইডির কোনো কোম্পানি জানা নেই। লিখতে ভুল হয়েছে কি না দেখে নিন। তবু এটি ব্যবহার করতে পারবেন।',
  'companyIds.unknownMany':
    '{found}টি আইডির কোনো কোম্পানি জানা নেই, প্রথমটি “{id}”। লিখতে ভুল হয়েছে কি না দেখে নিন। তবু এগুলো ব্যবহার করতে পারবেন।',
  'companyIds.unchecked': '{count, number}টি আইডি যাচাই করা হয়নি।',
  'companyIds.check': 'এখন যাচাই করুন',
  'companyIds.nameOrId': 'নাম বা আইডি দিয়ে খুঁজুন',
  'companyIds.unknownCompany': 'অচেনা কোম্পানি',
  'companyIds.markedUnknown': '{id} (অচেনা)',
} satisfies Translation<typeof english>
