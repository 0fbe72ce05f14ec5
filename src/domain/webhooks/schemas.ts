import { z } from 'zod'
import { messagesOf, packMessage } from '../../i18n/message'
import webhookRules from '../../locales/en/webhookRules'
import { choiceRule, closedObject, expecting, optional, textRule } from '../shared/fieldRules'
import { zodMessage } from '../shared/messages'
import { EVENT_TYPES } from './events'

const message = messagesOf(webhookRules)
const NO_EVENTS = packMessage(message('webhookRule.events'))

function isWebAddress(text: string): boolean {
  try {
    return /^https?:\/\/\S+$/i.test(text) && new URL(text).port !== '0'
  } catch {
    return false
  }
}

const url = textRule(2000).refine(isWebAddress, packMessage(message('webhookRule.url')))
const description = optional(textRule(100))
const events = z
  .array(choiceRule(EVENT_TYPES), expecting(NO_EVENTS))
  .min(1, NO_EVENTS)
  .transform((chosen) => EVENT_TYPES.filter((type) => chosen.includes(type)))

export const newWebhookSchema = closedObject({ url, events, description })

/** What is left out stays as it is. So does an empty `url`, since the stored one is never shown. */
export const webhookChangeSchema = closedObject({
  url: optional(url),
  events: events.optional(),
  description: description.optional(),
  paused: z.boolean(expecting(zodMessage('rule.flag'))).optional(),
})

export type NewWebhook = z.output<typeof newWebhookSchema>
export type WebhookChange = Partial<z.output<typeof webhookChangeSchema>>
