import type { ZodTypeAny } from 'zod'
import { zodToJsonSchema } from 'zod-to-json-schema'
import { rolesThatMay } from '@/domain/access/roles'
import { errorReply } from './replySchemas'
import { NOTHING, type Route } from './route'

interface JsonSchema {
  properties?: Record<string, object>
}

function jsonSchemaOf(schema: ZodTypeAny): JsonSchema {
  // Unknown fields in a request are ignored, and a later release may add some to a reply.
  const { $schema, ...described } = zodToJsonSchema(schema, {
    $refStrategy: 'none',
    removeAdditionalStrategy: 'strict',
  })
  return described as JsonSchema
}

const asJson = (schema: object): object => ({ 'application/json': { schema } })

function operationOf({ path, access, summary, query, body, describedBody = body, status = 200, reply }: Route): object {
  const queryFields = Object.entries((query && jsonSchemaOf(query).properties) ?? {})
  const content =
    typeof reply === 'string'
      ? { [reply === 'csv' ? 'text/csv' : 'text/plain']: { schema: { type: 'string' } } }
      : reply && asJson(jsonSchemaOf(reply))
  return {
    summary,
    description:
      access === 'open' || access === 'credential' ? undefined : `Roles: ${rolesThatMay(access).join(', ')}.`,
    security: access === 'open' ? [] : undefined,
    parameters: [
      ...(path.includes(':id') ? [{ name: 'id', in: 'path', required: true, schema: { type: 'integer' } }] : []),
      ...queryFields.map(([name, schema]) => ({ name, in: 'query', schema })),
    ],
    requestBody: describedBody && { required: body !== NOTHING, content: asJson(jsonSchemaOf(describedBody)) },
    responses: {
      [status]: { description: 'Done', content },
      default: { description: 'Refused or failed', content: asJson({ $ref: '#/components/schemas/Error' }) },
    },
  }
}

export function openApiDocument(routes: readonly Route[], version: string): object {
  const paths: Record<string, Record<string, object>> = {}
  for (const route of routes)
    (paths[`/api${route.path.replace(':id', '{id}')}`] ??= {})[route.method] = operationOf(route)
  return {
    openapi: '3.1.0',
    info: { title: 'Discount Desk', version },
    security: [{ key: [] }],
    components: {
      securitySchemes: { key: { type: 'http', scheme: 'bearer' } },
      schemas: { Error: jsonSchemaOf(errorReply) },
    },
    paths,
  }
}
