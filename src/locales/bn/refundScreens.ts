import type { Translation } from '../../i18n/message'
import type english from '../en/refundScreens'

export default {
  'refund.open': 'রিফান্ড',
  'refund.title': 'অর্ডার {order} রিফান্ড করুন',
  'refund.by': 'কী রিফান্ড হচ্ছে',
  'refund.by.amount': 'একটি অঙ্ক, সব লাইনে ভাগ করে',
  'refund.by.lines': 'নির্দিষ্ট কিছু লাইন',
  'refund.amount': 'ছাড়ের আগের পরিমাণ',
  'refund.lineAmount': '{line}, ছাড়ের আগে',
  'refund.leftHint': 'সর্বোচ্চ {left}।',
  'refund.tooMuch': 'রিফান্ড করার মতো বাকি আছে মাত্র {left}।',
  'refund.noLine': 'অন্তত একটি লাইনের পরিমাণ লিখুন।',
  'refund.id': 'রিফান্ড আইডি',
  'refund.idHint': 'বিলিং থেকেও এই রিফান্ড পাঠানো হলে সেখানকার আইডি দিন, যাতে একবারই গোনা হয়।',
  'refund.idInUse': 'এই অর্ডারে এই আইডির একটি রিফান্ড আগেই আছে।',
  'refund.discountBack': 'ফিরিয়ে নেওয়া ছাড়',
  'refund.toCustomer': 'গ্রাহক ফেরত পাবেন',
  'refund.warning':
    'এতে রিফান্ডটি শুধু নথিভুক্ত হয়, কোনো টাকা পাঠানো হয় না। কোডের ব্যবহারটি ফেরত আসে না। এটি আর ফেরানো যাবে না।',
  'refund.confirm': 'রিফান্ড নথিভুক্ত করুন',
  'refund.done': 'অর্ডার {order}-এর রিফান্ড নথিভুক্ত হয়েছে: গ্রাহক {total} ফেরত পাবেন।',
  'refunds.title': 'রিফান্ড',
  'refunds.facts': '{date}: {amount}, তা থেকে ছাড় বাবদ {discount} বাদ।',
  'refunds.left': 'রিফান্ড করার মতো বাকি, ছাড়ের আগে',
  'refunds.ofDiscount': '−{amount} রিফান্ড',
} satisfies Translation<typeof english>
