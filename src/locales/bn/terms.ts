import type { Translation } from '../../i18n/message'
import type english from '../en/terms'

export default {
  'terms.percent': '{value}%',
  'terms.cappedPercent': '{value}% (সর্বোচ্চ {cap})',
  'terms.months': '{count, number} মাস',
  'terms.invoices': '{count, number}টি ইনভয়েস',
  'terms.usage': '{used} / {cap} ব্যবহার',
  'terms.anyCompany': 'যেকোনো কোম্পানি',
  'terms.anyPlan': 'যেকোনো প্ল্যান',
  'terms.yes': 'হ্যাঁ',
  'terms.no': 'না',
  'terms.none': 'নেই',
  'state.active': 'সক্রিয়',
  'state.scheduled': 'শুরু হয়নি',
  'state.used_up': 'সীমা পূর্ণ',
  'state.expired': 'মেয়াদোত্তীর্ণ',
  'state.inactive': 'নিষ্ক্রিয়',
  'state.expiring': '{days} দিনে মেয়াদ শেষ',
  'state.nearly_used_up': '৮০%-এর বেশি ব্যবহৃত',
  'source.admin': 'হাতে তৈরি',
  'source.batch': 'ব্যাচে তৈরি',
  'source.import': 'ইমপোর্ট করা',
  'source.api': 'API দিয়ে তৈরি',
} satisfies Translation<typeof english>
