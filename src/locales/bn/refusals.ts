import type { Translation } from '../../i18n/message'
import type english from '../en/refusals'

export default {
  'refusal.none': 'এই কোডটি রিডিম করা যাবে।',
  'refusal.not_found': 'এমন কোনো কোড নেই।',
  'refusal.inactive': 'এই কোডটি নিষ্ক্রিয়।',
  'refusal.not_started': 'এই কোডটি {start} থেকে চালু হবে।',
  'refusal.expired': 'এই কোডের মেয়াদ {expiration} তারিখে শেষ হয়েছে।',
  'refusal.company_not_allowed': 'এই কোডটি শুধু নির্দিষ্ট কিছু কোম্পানির জন্য, এই কোম্পানি তাদের মধ্যে নেই।',
  'refusal.below_minimum': 'এই কোডের জন্য কমপক্ষে {minimum}-এর অর্ডার লাগবে।',
  'refusal.company_limit_reached': 'এই কোম্পানি কোডটি সর্বোচ্চ যতবার ব্যবহার করা যায় ({uses}), ততবার করে ফেলেছে।',
  'refusal.code_exhausted': 'এই কোডের {count, number}টি কোম্পানির সীমা পূর্ণ হয়ে গেছে।',
} satisfies Translation<typeof english>
