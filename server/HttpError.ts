import type { ContentfulStatusCode } from 'hono/utils/http-status'
import { messagesByField, type Rule } from '@/domain/shared/fieldRules'
import { toEnglish } from '@/i18n/format'
import { isMessage, messagesOf, type Localizable } from '@/i18n/message'
import errors from '@/locales/en/errors'
import rules from '@/locales/en/rules'
import server from '@/locales/en/server'

export type FieldErrors = Record<string, Localizable>

/** For what the panel may show. A refusal that only a program can meet is plain English text. */
export const serverMessage = messagesOf(server, rules, errors)

/** A refusal that the client should see. Anything else that is thrown is a fault of ours. */
export class HttpError extends Error {
  constructor(
    readonly status: ContentfulStatusCode,
    readonly code: string,
    readonly text: Localizable,
    readonly errors: FieldErrors = {},
    readonly headers: Record<string, string> = {},
  ) {
    super(toEnglish(text))
  }
}

/** Always in English. `i18n` repeats the messages as keys and values, from which the panel translates them. */
export function errorBody({ code, message, text, errors }: HttpError): object {
  const entries = Object.entries(errors)
  const keyed = entries.filter(([, error]) => isMessage(error))
  return {
    code,
    message,
    errors: Object.fromEntries(entries.map(([field, error]) => [field, [toEnglish(error)]])),
    i18n:
      isMessage(text) || keyed.length > 0
        ? { message: isMessage(text) ? text : undefined, errors: Object.fromEntries(keyed) }
        : undefined,
  }
}

export const notFound = (message: Localizable): HttpError => new HttpError(404, 'not_found', message)

/** Takes messages by field. One under "" is about the input as a whole. */
export function invalid({ '': general, ...errors }: FieldErrors): HttpError {
  const parts = Object.entries(errors).map(([field, error]) => `${field}: ${toEnglish(error)}`)
  const summary = parts.length > 3 ? serverMessage('server.manyInvalid', { fields: parts.length }) : parts.join(' ')
  return new HttpError(400, 'invalid', general ?? summary, errors)
}

export function validated<T>(schema: Rule<T>, input: unknown): T {
  const result = schema.safeParse(input)
  if (!result.success) throw invalid(messagesByField(result.error))
  return result.data
}
