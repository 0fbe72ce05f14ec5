import type { Translation } from '../../i18n/message'
import type english from '../en/ui'

export default {
  'ui.locked': 'লক করা',
  'ui.optional': 'ঐচ্ছিক',
  'ui.datePattern': 'বছর-মাস-দিন',
  'ui.zoneTime': '{zone} সময়',
  'ui.progress': '{total}টির মধ্যে {finished}টি',
  'ui.notFound.page': 'পেজ পাওয়া যায়নি',
  'ui.notFound.title': 'এই ঠিকানায় কিছু নেই',
  'ui.notFound.text': 'লিংকটি হয়তো ভুল বা পুরোনো।',
  'ui.forbidden.page': 'অনুমতি নেই',
  'ui.forbidden.title': 'আপনার ভূমিকায় এই পেজ দেখার অনুমতি নেই',
  'ui.forbidden.text': 'একজন অ্যাডমিন আপনার ভূমিকা বদলে দিতে পারেন।',
  'ui.goToCodes': 'ডিসকাউন্ট কোডের তালিকায় যান',
} satisfies Translation<typeof english>
