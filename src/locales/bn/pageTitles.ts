import type { Translation } from '../../i18n/message'
import type english from '../en/pageTitles'

export default {
  'list.title': 'ডিসকাউন্ট কোড',
  'codeForm.createTitle': 'ডিসকাউন্ট কোড তৈরি করুন',
  'codeForm.editTitle': 'ডিসকাউন্ট কোড সম্পাদনা',
  'codePage.title': 'ডিসকাউন্ট কোড',
  'import.pageTitle': 'ডিসকাউন্ট কোড ইমপোর্ট',
} satisfies Translation<typeof english>
