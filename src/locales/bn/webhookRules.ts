import type { Translation } from '../../i18n/message'
import type english from '../en/webhookRules'

export default {
  'webhookRule.url': 'https:// বা http:// দিয়ে শুরু হওয়া একটি পূর্ণ ঠিকানা লিখুন।',
  'webhookRule.events': 'অন্তত একটি ইভেন্ট বেছে নিন।',
  'webhookRule.tooMany': 'সর্বোচ্চ {most}টি এন্ডপয়েন্ট রাখা যায়। আগে একটি সরান।',
  'webhookRule.noWebhook': 'এমন কোনো এন্ডপয়েন্ট নেই।',
  'webhookRule.noDelivery': 'এমন কোনো ডেলিভারি নেই।',
} satisfies Translation<typeof english>
