import type { Translation } from '../../i18n/message'
import type english from '../en/usage'

export default {
  'overview.live': 'চালু কোড',
  'overview.given': '{days} দিনে দেওয়া ছাড়',
  'overview.loadFailed': 'সারসংক্ষেপ লোড করা যায়নি।',
  'overview.reload': 'আবার লোড করুন',
  'usageCard.loadFailed': 'ব্যবহারের হিসাব লোড করা যায়নি',
  'usageCard.companies': 'কোম্পানি',
  'usageCard.usedOfCap': '{cap}টির মধ্যে {used}টি',
  'usageCard.redemptions': 'রিডেম্পশন',
  'usageCard.given': 'দেওয়া ছাড়',
  'usageCard.orderValue': 'অর্ডারের মূল্য',
  'usageCard.byDay': 'দিনভিত্তিক রিডেম্পশন',
  'usageCard.timeZone': '{timeZone} সময়',
  'usageCard.day': 'দিন',
  'usageCard.chart': 'দিনভিত্তিক রিডেম্পশন। নিচের টেবিলে একই হিসাব আছে।',
  'usageCard.tooltip': '{count, number}টি রিডেম্পশন, {discount} ছাড়',
  'usageCard.redeemed': '{count, number}টি রিডেম্পশন',
  'usageCard.onRenewals': 'এর মধ্যে {count, number}টি নবায়নে {amount}',
  'usageCard.held': 'হোল্ডে, এখনো দেওয়া হয়নি',
  'usageCard.onOrders': '{count, number}টি অর্ডারে',
  'usageCard.budgetLeft': 'বাজেট বাকি',
  'usageCard.ofBudget': 'মোট {budget} থেকে',
  'usageCard.givenBefore':
    'ইমপোর্ট করা ছাড়গুলোতে আগেই {amount} দেওয়া হয়েছিল। তা বাজেটে ধরা হয়, এখানকার অন্য কোনো হিসাবে নয়।',
} satisfies Translation<typeof english>
