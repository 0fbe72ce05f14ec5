import type { Translation } from '../../i18n/message'
import type english from '../en/writes'

export default {
  'write.notCreated': 'সার্ভার উত্তর দিয়েছে, কিন্তু কোডটি সংরক্ষণ করেনি।',
  'write.notChanged': 'সার্ভার উত্তর দিয়েছে, কিন্তু এগুলোর পরিবর্তন সংরক্ষণ করেনি: {fields}।',
  'write.notDeleted': 'সার্ভার উত্তর দিয়েছে, কিন্তু কোডটি এখনো রয়ে গেছে।',
} satisfies Translation<typeof english>
