import type { Translation } from '../../i18n/message'
import type english from '../en/dateFilters'

export default {
  'dateFilter.from': 'শুরুর তারিখ',
  'dateFilter.to': 'শেষ তারিখ',
  'dateFilter.fromCalendar': 'প্রথম দিন বেছে নিন',
  'dateFilter.toCalendar': 'শেষ দিন বেছে নিন',
  'dateFilter.backwards': 'এটি শুরুর তারিখের আগে।',
} satisfies Translation<typeof english>
