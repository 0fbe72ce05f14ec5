import { EVENT_SCHEMAS } from '../outbox/eventSchemas'
import { pascalCase } from './Components'
import type { Schemas } from './jsonSchema'
import { tagOf } from './tags'

const header = (name: string, type: string, description: string): object => ({
  name,
  in: 'header',
  description,
  required: true,
  schema: { type },
})

const HEADERS = [
  header('webhook-id', 'string', 'The same on each try, so that a repeat can be told'),
  header('webhook-timestamp', 'integer', 'When this try was sent, in seconds since 1970'),
  header('webhook-signature', 'string', 'By the Standard Webhooks specification. Two while a secret is being rotated'),
]

const RESPONSES = {
  '2XX': { description: 'Received' },
  410: { description: 'Pauses the endpoint' },
  429: { description: 'Slows the whole endpoint, as 502 and 504 do. Retry-After is honoured, in seconds or as a date' },
  default: { description: 'It is sent again later. A redirect is not followed' },
}

/** The requests that this server sends, by the type of their event. */
export const webhooksOf = (schemas: Schemas): object =>
  Object.fromEntries(
    Object.entries(EVENT_SCHEMAS).map(([type, event]) => {
      const schema = schemas.of(event, `${pascalCase(type)}Event`)
      const post = {
        operationId: `on${pascalCase(type)}`,
        tags: [tagOf('/webhooks')],
        summary: event.description,
        security: [],
        parameters: HEADERS,
        requestBody: { required: true, content: { 'application/json': { schema } } },
        responses: RESPONSES,
      }
      return [type, { post }]
    }),
  )
