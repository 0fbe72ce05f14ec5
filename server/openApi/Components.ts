import { REPLY_HEADERS, type ReplyHeader } from '../http/headers'
import { errorReply } from '../http/replySchemas'
import type { Failure } from './errors'
import { Schemas } from './jsonSchema'

/** order_closed, order.closed and orderClosed all give OrderClosed. */
export const pascalCase = (name: string): string =>
  name.replace(/(?:^|[_.])(\w)/g, (_, letter: string) => letter.toUpperCase())

const sorted = <T>(byName: Record<string, T>): Record<string, T> =>
  Object.fromEntries(Object.entries(byName).sort(([a], [b]) => (a < b ? -1 : 1)))

/** What operations share. Each method stores a part, and gives the reference to it. */
export class Components {
  readonly schemas = new Schemas()
  private readonly responses: Record<string, object> = {}
  private readonly replyHeaders: Record<string, object> = {}

  headers(names: readonly ReplyHeader[]): object | undefined {
    for (const name of names) {
      const { description, ...schema } = this.schemas.inline(REPLY_HEADERS[name])
      this.replyHeaders[name] = { description, required: !REPLY_HEADERS[name].isOptional(), schema }
    }
    const references = names.map((name) => [name, { $ref: `#/components/headers/${name}` }])
    return names.length > 0 ? Object.fromEntries(references) : undefined
  }

  failure({ status, meanings, headers }: Failure): object {
    const codes = Object.keys(meanings)
    const [code = ''] = codes
    // Generated clients already know the reply that user_changed has joined as Unauthenticated.
    const naming = codes.filter((each) => each !== 'user_changed')
    const name = status === 422 ? 'CodeRefused' : naming.map(pascalCase).join('Or')
    const narrowed = { type: 'object', properties: { code: { type: 'string', enum: codes } }, required: ['code'] }
    this.responses[name] = {
      description: codes.map((each) => `- \`${each}\`: ${meanings[each]}.`).join('\n'),
      headers: this.headers(headers),
      content: {
        'application/json': {
          schema: { allOf: [this.schemas.of(errorReply), narrowed] },
          example: { code, message: `${meanings[code]?.split('. ')[0]}.`, errors: {} },
        },
      },
    }
    return { $ref: `#/components/responses/${name}` }
  }

  all(): object {
    return {
      schemas: sorted(this.schemas.components),
      responses: sorted(this.responses),
      headers: sorted(this.replyHeaders),
    }
  }
}
