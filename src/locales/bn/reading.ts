import type { Translation } from '../../i18n/message'
import type english from '../en/reading'

export default {
  'reading.unclearPoint': '“{text}” স্পষ্ট নয়। {digits} লিখুন, অথবা দশমিকের পরে সর্বোচ্চ দুই ঘর রাখুন।',
  'reading.unclearComma': '“{text}” স্পষ্ট নয়। ১৫০০ বা ১.৫-এর মতো করে লিখুন।',
  'reading.tooManyDigits': 'এই সংখ্যায় অঙ্ক অনেক বেশি।',
  'reading.notOnCalendar': 'ক্যালেন্ডারে “{text}” বলে কোনো তারিখ নেই।',
  'reading.twoDates': 'এটি {one} হতে পারে, আবার {other}-ও হতে পারে। বছর-মাস-দিন আকারে লিখুন।',
  'reading.wrongWeekday': '{date} সপ্তাহের ওই বারে পড়ে না। তারিখটি মিলিয়ে দেখুন।',
} satisfies Translation<typeof english>
