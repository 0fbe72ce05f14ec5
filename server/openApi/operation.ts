import type { ZodTypeAny } from 'zod'
import { rolesThatMay } from '@/domain/access/roles'
import { MEGABYTE } from '@/domain/import/table'
import { REQUEST_HEADERS } from '../http/headers'
import { isLenient } from '../http/ignoredFields'
import { NOTHING, type Route } from '../http/route'
import { pascalCase, type Components } from './Components'
import { failuresOf } from './errors'
import type { JsonSchema, Schemas } from './jsonSchema'
import { tagOf } from './tags'

const SUCCESSES = { 200: 'Done', 201: 'Created', 204: 'Done', 302: 'A redirect', 303: 'A redirect' }
const MEDIA_TYPES = { csv: 'text/csv', text: 'text/plain' }

const ID: JsonSchema = { type: 'integer', format: 'int64', minimum: 1, description: 'The `id` in a reply' }

const parameter = (place: string, name: string, { description, ...schema }: JsonSchema, required: boolean): object => ({
  name,
  in: place,
  description,
  required,
  schema,
})

const IGNORED_FIELDS: JsonSchema = {
  type: 'array',
  items: { type: 'string' },
  description: 'Only in the reply to a write, and only if there are any: the fields that were sent and not used',
}

function parametersOf(route: Route, schemas: Schemas): object[] | undefined {
  const { path, query } = route
  const requestHeaders = [...(route.requestHeaders ?? []), ...(isLenient(route) ? (['Prefer'] as const) : [])]
  const { properties = {}, required = [] } = query ? schemas.inline(query) : {}
  const mayBeEmpty = (name: string): boolean =>
    !query?.safeParse({ [name]: '' }).error?.issues.some((issue) => issue.path[0] === name)
  const parameters = [
    ...(path.includes(':id') ? [parameter('path', 'id', ID, true)] : []),
    ...Object.entries(properties).map(([name, schema]) => ({
      ...parameter('query', name, schemas.asText(schema), required.includes(name)),
      allowEmptyValue: mayBeEmpty(name) || undefined,
    })),
    ...requestHeaders.map((name) => parameter('header', name, schemas.inline(REQUEST_HEADERS[name]), false)),
  ]
  return parameters.length > 0 ? parameters : undefined
}

function requestBodyOf(route: Route, schemas: Schemas): object | undefined {
  const { operationId, body, describedBody = body, bodyLimitBytes = MEGABYTE } = route
  if (!describedBody) return undefined
  const isEmpty = body === NOTHING
  const schema = schemas.of(describedBody, isEmpty ? undefined : `${pascalCase(operationId)}Request`)
  return {
    description: isEmpty ? 'Leave it out, or send `{}`' : `Up to ${bodyLimitBytes / MEGABYTE} MB`,
    required: !isEmpty,
    content: { 'application/json': { schema } },
  }
}

/** Adds the field to the reply's own component, so that a generated client keeps its type's name. */
function replySchemaOf(route: Route, reply: ZodTypeAny, schemas: Schemas): JsonSchema {
  const schema = schemas.of(reply, `${pascalCase(route.operationId)}Reply`)
  const properties = schemas.components[String(schema.$ref).split('/').at(-1) ?? '']?.properties
  if (properties && isLenient(route)) properties.ignored_fields = IGNORED_FIELDS
  return schema
}

function responsesOf(route: Route, components: Components): object {
  const { status = 200, otherStatuses, reply, replyHeaders = [] } = route
  const content =
    typeof reply === 'string'
      ? { [MEDIA_TYPES[reply]]: { schema: { type: 'string' } } }
      : reply && { 'application/json': { schema: replySchemaOf(route, reply, components.schemas) } }
  const headers = components.headers(reply === 'csv' ? [...replyHeaders, 'Content-Disposition'] : replyHeaders)
  const successes = Object.entries({ [status]: SUCCESSES[status], ...otherStatuses })
  return Object.fromEntries([
    ...successes.map(([success, description]) => [success, { description, headers, content }]),
    ...failuresOf(route).map((failure) => [failure.status, components.failure(failure)]),
  ])
}

function whoMay({ access }: Route): string {
  if (access === 'open') return 'It needs no credential.'
  return access === 'credential' ? 'For any role.' : `Roles: ${rolesThatMay(access).join(', ')}.`
}

export const operationOf = (route: Route, components: Components): object => ({
  operationId: route.operationId,
  tags: [tagOf(route.path)],
  summary: route.summary,
  description: [route.description, whoMay(route)].filter(Boolean).join('\n\n'),
  security: route.access === 'open' ? [] : undefined,
  parameters: parametersOf(route, components.schemas),
  requestBody: requestBodyOf(route, components.schemas),
  responses: responsesOf(route, components),
})
