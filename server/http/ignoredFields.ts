// The first release's routes accept fields that they do not know, and programs rely on that. So that nothing is dropped
// in silence, the reply names those fields, and `Prefer: handling=strict` (RFC 7240) has the request refused instead.
import type { Context } from 'hono'
import { z, type ZodTypeAny } from 'zod'
import { isRecord } from '@/domain/shared/values'
import { invalid } from '../HttpError'
import { readJson } from './readJson'
import type { Input, Route } from './route'

const MOST_NAMED = 1000

/** The schema inside any `optional`, `preprocess`, `refine` or the like. */
function unwrapped(schema: ZodTypeAny): ZodTypeAny {
  if (schema instanceof z.ZodEffects) return unwrapped(schema.innerType())
  if (schema instanceof z.ZodOptional || schema instanceof z.ZodNullable) return unwrapped(schema.unwrap())
  return schema
}

/** The paths in a value, such as `codes.3.max_discount`, for which the schema has no field. */
export function unknownPaths(schema: ZodTypeAny, value: unknown, prefix = ''): string[] {
  if (typeof value !== 'object' || value === null) return []
  const inner = unwrapped(schema)
  if (inner instanceof z.ZodArray && Array.isArray(value))
    return value.flatMap((item, index) => unknownPaths(inner.element, item, `${prefix}${index}.`))
  if (!(inner instanceof z.ZodObject) || !isRecord(value)) return []

  return Object.keys(value).flatMap((key) =>
    Object.hasOwn(inner.shape, key) ? unknownPaths(inner.shape[key], value[key], `${prefix}${key}.`) : prefix + key,
  )
}

/** A field that many rows of an import have is named once, at the first of them. */
function firstOfEach(paths: string[]): string[] {
  const first = new Map<string, string>()
  for (const path of paths) {
    const field = path.replace(/\.\d+\./, '.')
    if (!first.has(field)) first.set(field, path)
  }
  return [...first.values()].slice(0, MOST_NAMED)
}

const NO_FIELDS = z.object({})

/** Whether the route can leave a field of its body unused, where a strict one would refuse it. */
export function isLenient({ method, body, describedBody = body }: Route): boolean {
  const schema = unwrapped(describedBody ?? NO_FIELDS)
  return method !== 'get' && !(schema instanceof z.ZodObject && schema._def.unknownKeys === 'strict')
}

const prefersStrict = (c: Context): boolean => /(^|,)\s*handling\s*=\s*"?strict\b/i.test(c.req.header('prefer') ?? '')

/** What a route will not use of this request, in its body or its query. Throws if the client prefers to be refused. */
export async function findIgnoredFields(
  route: Route,
  input: Input<unknown, unknown>,
  json: unknown,
): Promise<string[]> {
  const { c } = input
  const isStrict = prefersStrict(c)
  if (!isLenient(route) && !isStrict) return []

  const schema = route.describedBody ?? route.body
  // A route that takes no body has never refused a malformed one.
  const sent = schema || route.method === 'get' ? json : await readJson(c.req, undefined, true).catch(() => undefined)
  const inBody = route.ignoredFields ? await route.ignoredFields(sent, input) : unknownPaths(schema ?? NO_FIELDS, sent)
  const ignored = firstOfEach([...inBody, ...unknownPaths(route.query ?? NO_FIELDS, c.req.query())])
  if (isStrict && ignored.length > 0)
    throw invalid(Object.fromEntries(ignored.map((path) => [path, 'This would be ignored. Leave it out.'])))
  return ignored
}

/** Adds `ignored_fields` to a reply that is a JSON object. */
export async function withIgnoredFields(reply: unknown, ignored_fields: string[]): Promise<unknown> {
  if (ignored_fields.length === 0) return reply
  if (!(reply instanceof Response)) return isRecord(reply) ? { ...reply, ignored_fields } : reply
  if (!reply.headers.get('content-type')?.includes('json')) return reply
  return new Response(JSON.stringify(await withIgnoredFields(await reply.json(), ignored_fields)), reply)
}
