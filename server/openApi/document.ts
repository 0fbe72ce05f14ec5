import { version } from '../../package.json'
import { SIGN_IN_COOKIE } from '../http/headers'
import type { Route } from '../http/route'
import { Components } from './Components'
import { operationOf } from './operation'
import { TAGS } from './tags'
import { webhooksOf } from './webhooks'

const DESCRIPTION = `Discount codes for a subscription business. Send every invoice to \`placeOrder\`, and bill the \`total\` that comes back.

- Money is BDT, as JSON numbers with at most two decimals. Dates are in the business time zone, and instants in UTC.
- After a timeout or a 503, send the same request again. A repeat of an order answers 200 in place of 201.
- Go by an error's \`code\`, since its \`message\` may be reworded. A later release may add fields to a reply.
- A body may be sent with \`Content-Encoding: gzip\`. Every GET also answers HEAD.`

const SERVERS = [
  { url: '/', description: 'The server that gave this document' },
  { url: 'http://127.0.0.1:4300', description: 'Where `discount-desk serve` listens by default' },
]

const SECURITY_SCHEMES = {
  key: { type: 'http', scheme: 'bearer', description: 'An API key, from the panel or `discount-desk keys create`' },
  cookie: { type: 'apiKey', in: 'cookie', name: SIGN_IN_COOKIE, description: 'A person’s sign-in' },
}

export function openApiDocument(routes: readonly Route[]): object {
  const components = new Components()
  const paths: Record<string, Record<string, object>> = {}
  for (const route of routes)
    (paths[`/api${route.path.replace(':id', '{id}')}`] ??= {})[route.method] = operationOf(route, components)
  return {
    openapi: '3.1.0',
    info: { title: 'Discount Desk', version, description: DESCRIPTION },
    servers: SERVERS,
    security: [{ key: [] }, { cookie: [] }],
    tags: TAGS,
    paths,
    webhooks: webhooksOf(components.schemas),
    components: { securitySchemes: SECURITY_SCHEMES, ...components.all() },
  }
}
