import type { Translation } from '../../i18n/message'
import type english from '../en/common'

export default {
  'common.cancel': 'বাতিল',
  'common.retry': 'আবার চেষ্টা করুন',
  'common.signIn': 'সাইন ইন',
  'common.codes': '{count, number}টি কোড',
  'common.labelled': '{label}: {text}',
} satisfies Translation<typeof english>
