import type { Translation } from '../../i18n/message'
import type english from '../en/accessRoles'

export default {
  'accessRole.viewer': 'দর্শক',
  'accessRole.editor': 'সম্পাদক',
  'accessRole.admin': 'অ্যাডমিন',
  'accessRole.billing': 'বিলিং',
  'actor.apiKey': '{name} (API কী)',
  'actor.commandLine': 'কমান্ড লাইন',
  'actor.demo': 'ডেমো',
  'actor.receiver': 'প্রাপক',
  'actor.by': 'করেছেন {actor}',
} satisfies Translation<typeof english>
