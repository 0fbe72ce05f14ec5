export default {
  'webhookRule.url': 'Enter a full address that starts with https:// or http://.',
  'webhookRule.events': 'Choose at least one event.',
  'webhookRule.tooMany': 'There can be at most {most} endpoints. Remove one first.',
  'webhookRule.noWebhook': 'There is no such endpoint.',
  'webhookRule.noDelivery': 'There is no such delivery.',
}
