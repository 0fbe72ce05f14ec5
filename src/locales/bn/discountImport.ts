import type { Translation } from '../../i18n/message'
import type english from '../en/discountImport'

export default {
  'discountImport.heading': 'চলমান ছাড় ইমপোর্ট',
  'discountImport.intro': 'কোম্পানিগুলোর চলমান ছাড় নিয়ে আসুন, প্রতি সারিতে একটি করে। তার আগে কোডগুলো ইমপোর্ট করুন।',
  'discountImport.deal': 'কোড ছাড়া চুক্তি',
  'discountImport.before': '{rows}টি আগেই ইমপোর্ট হয়েছে বা পুনরাবৃত্তি',
  'discountImport.nothingNew': 'সব সারি আগেই ইমপোর্ট হয়েছে।',
  'discountImport.submit': '{count, number}টি ছাড় ইমপোর্ট করুন',
  'discountImport.importing': '{count, number}টি ছাড় ইমপোর্ট হচ্ছে…',
  'discountImport.done': '{count, number}টি ছাড় ইমপোর্ট হয়েছে।',
  'discountImport.skipped': '{count, number}টি সারি আগেই ইমপোর্ট হয়েছে বা পুনরাবৃত্তি, তাই বাদ গেছে।',
  'discountImport.leftOut': 'সমস্যাযুক্ত {count, number}টি সারি বাদ দেওয়া হয়েছে।',
  'discountImport.download': 'বাদ দেওয়া সারিগুলো ডাউনলোড করুন',
  'discountImport.seeCompanies': 'কোম্পানিগুলো দেখুন',
} satisfies Translation<typeof english>
