import { messagesOf, packMessage } from '../../i18n/message'
import errors from '../../locales/en/errors'
import rules from '../../locales/en/rules'

/** What a rule says when it is broken. */
export const ruleMessage = messagesOf(rules, errors)

/** The same, as the text that zod takes. */
export const zodMessage = (...args: Parameters<typeof ruleMessage>): string => packMessage(ruleMessage(...args))
