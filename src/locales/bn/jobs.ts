import type { Translation } from '../../i18n/message'
import type english from '../en/jobs'

export default {
  'job.activated': '{count, number}টি কোড সক্রিয় করা হয়েছে।',
  'job.activated.partly': '{count, number}টি কোড সক্রিয় করা হয়েছে, {skipped}টি বাদ পড়েছে।',
  'job.deactivated': '{count, number}টি কোড নিষ্ক্রিয় করা হয়েছে।',
  'job.deactivated.partly': '{count, number}টি কোড নিষ্ক্রিয় করা হয়েছে, {skipped}টি বাদ পড়েছে।',
  'job.updated': '{count, number}টি কোড হালনাগাদ করা হয়েছে।',
  'job.updated.partly': '{count, number}টি কোড হালনাগাদ করা হয়েছে, {skipped}টি বাদ পড়েছে।',
  'job.deleted': '{count, number}টি কোড মুছে ফেলা হয়েছে।',
  'job.deleted.partly': '{count, number}টি কোড মুছে ফেলা হয়েছে, {skipped}টি বাদ পড়েছে।',
  'job.imported': '{count, number}টি কোড ইমপোর্ট করা হয়েছে।',
  'job.imported.partly': '{count, number}টি কোড ইমপোর্ট করা হয়েছে, {skipped}টি বাদ পড়েছে।',
  'job.skipped': 'বাদ পড়া কোড',
  'job.download': 'বাদ পড়া কোডগুলো ডাউনলোড করুন',
  'job.downloadFirst': 'বাদ পড়া প্রথম {listed}টি কোড ডাউনলোড করুন',
  'job.cancelled': 'আপনি বাতিল করায় চেষ্টা করা হয়নি।',
  'job.stopped': 'চেষ্টা করা হয়নি। {reason}',
  'job.warnings': 'যে কোডগুলো যাচাই করা দরকার',
  'job.needChecking': '{count, number}টি কোড সংরক্ষিত হয়েছে, কিন্তু যাচাই করা দরকার।',
  'job.downloadWarnings': 'যাচাই করার কোডগুলো ডাউনলোড করুন',
  'job.stoppedByHarm': 'চেষ্টা করা হয়নি, কারণ সার্ভার {code}-এ যা চাওয়া হয়েছিল তার বেশি বদলেছে।',
} satisfies Translation<typeof english>
