import type { ContentfulStatusCode } from 'hono/utils/http-status'
import { messagesByField, type Rule } from '@/domain/fieldRules'

export type FieldErrors = Record<string, string[]>

/** A refusal that the client should see. Anything else that is thrown is a fault of ours. */
export class HttpError extends Error {
  constructor(
    readonly status: ContentfulStatusCode,
    readonly code: string,
    message: string,
    readonly errors: FieldErrors = {},
  ) {
    super(message)
  }
}

export const notFound = (message: string): HttpError => new HttpError(404, 'not_found', message)

/** Takes messages by field. One under "" is about the input as a whole. */
export function invalid({ '': general, ...errors }: FieldErrors): HttpError {
  const parts = Object.entries(errors).map(([field, messages]) => `${field}: ${messages[0]}`)
  const message = general?.[0] ?? (parts.length > 3 ? `${parts.length} fields are not valid.` : parts.join(' '))
  return new HttpError(400, 'invalid', message, errors)
}

export function validated<T>(schema: Rule<T>, input: unknown): T {
  const result = schema.safeParse(input)
  if (!result.success) throw invalid(messagesByField(result.error))
  return result.data
}
