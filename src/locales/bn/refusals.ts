import type { Translation } from '../../i18n/message'
import type english from '../en/refusals'

export default {
  'refusal.none': 'এই কোডটি রিডিম করা যাবে।',
  'refusal.not_found': 'এমন কোনো কোড নেই।',
  'refusal.inactive': 'এই কোডটি নিষ্ক্রিয়।',
  'refusal.not_started': 'এই কোডটি {start} থেকে চালু হবে।',
  'refusal.expired': 'এই কোডের মেয়াদ {expiration} তারিখে শেষ হয়েছে।',
  'refusal.company_not_allowed': 'এই কোডটি শুধু নির্দিষ্ট কিছু কোম্পানির জন্য, এই কোম্পানি তাদের মধ্যে নেই।',
  'refusal.not_first_order': 'এই কোডটি শুধু কোম্পানির প্রথম অর্ডারের জন্য।',
  'refusal.plan_not_allowed': 'এই কোডটি শুধু নির্দিষ্ট কিছু প্ল্যানের জন্য, অর্ডারে সেগুলোর কোনোটি নেই।',
  'refusal.below_minimum': 'এই কোডের জন্য কমপক্ষে {minimum}-এর অর্ডার লাগবে।',
  'refusal.company_limit_reached': 'এই কোম্পানি কোডটি সর্বোচ্চ যতবার ব্যবহার করা যায় ({uses}), ততবার করে ফেলেছে।',
  'refusal.batch_limit_reached': 'এই কোম্পানি এই ব্যাচের যতগুলো কোড ব্যবহার করতে পারে, ততগুলো আগেই করেছে।',
  'refusal.code_exhausted': 'এই কোডের {count, number}টি কোম্পানির সীমা পূর্ণ হয়ে গেছে।',
  'refusal.budget_spent': 'এই কোডের বাজেটে যথেষ্ট টাকা বাকি নেই।',
  'refusal.not_combinable': 'এই কোডটি অর্ডারের অন্য ছাড়ের সঙ্গে ব্যবহার করা যায় না।',
  'skipped.ended': 'এই ছাড়ের সময় শেষ হয়েছে।',
  'skipped.cancelled': 'এই ছাড়টি বাতিল করা হয়েছে।',
  'skipped.voided': 'এই ছাড়ের রিডেম্পশনটি রদ করা হয়েছে।',
  'skipped.not_started': 'অর্ডারের তারিখ এই ছাড় শুরু হওয়ার আগের।',
  'skipped.plan_not_allowed': 'অর্ডারের কোনো প্ল্যানে এই ছাড় প্রযোজ্য নয়।',
  'skipped.below_minimum': 'ন্যূনতম মূল্যের অর্ডার না আসা পর্যন্ত এই ছাড় অপেক্ষায় থাকবে।',
  'skipped.mid_cycle': 'একই বিলিং মেয়াদে নির্দিষ্ট অঙ্কের ছাড় আবার দেওয়া হয় না।',
  'skipped.not_combinable': 'অর্ডারটি অন্য একটি ছাড় পেয়েছে, যার সঙ্গে এটি ব্যবহার করা যায় না।',
  'skipped.replaced': 'নতুন একটি কোড এই ছাড়ের জায়গা নিচ্ছে। অর্ডারটি প্রয়োগ হলে এই ছাড় শেষ হয়।',
  'skipped.nothing_to_discount': 'এই ছাড়ে কমানোর মতো কিছু ছিল না, তাই এটি খরচ হয়নি।',
} satisfies Translation<typeof english>
