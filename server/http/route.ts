import type { Context } from 'hono'
import { z, type ZodTypeAny } from 'zod'
import type { Permission } from '@/domain/access/roles'
import { closedObject, type Rule } from '@/domain/shared/fieldRules'
import type { AppContext } from '../context'
import type { Page } from '../db/database'
import { validated } from '../HttpError'
import type { ErrorCodes } from './errorCodes'
import { REQUEST_HEADERS, type ReplyHeader } from './headers'
import { param } from './querySchemas'

/** open: anyone. credential: any user or key. */
export type Access = Permission | 'open' | 'credential'

export interface Input<Body, Query> {
  ctx: AppContext
  body: Body
  query: Query
  /** The path's :id. One that is no number becomes 0, which matches nothing. */
  id: number
  /** The client's network address. */
  address: () => string
  c: Context
}

/** One entry gives the route, its guard, its validation and its OpenAPI description. */
export interface Route<Body = unknown, Query = unknown> {
  /** The name that a generated client gives it. Like the path, it never changes once released. */
  operationId: string
  method: 'get' | 'post' | 'put' | 'delete'
  /** Under /api. */
  path: string
  access: Access
  summary: string
  description?: string
  query?: Rule<Query>
  body?: Rule<Body>
  /** For a body that can be checked only against stored data, which the operation then does. */
  describedBody?: ZodTypeAny
  /** The paths in the body as it was sent that `handle` will not use. By default, those that its schema lacks. */
  ignoredFields?(sent: unknown, input: Input<Body, Query>): Promise<string[]> | string[]
  bodyLimitBytes?: number
  status?: 200 | 201 | 204 | 302 | 303
  /** Other statuses that `handle` succeeds with, and when. They have the same reply. */
  otherStatuses?: Record<number, string>
  reply?: ZodTypeAny | 'csv' | 'text'
  /** Those that `handle` throws. The ones that follow from its access, :id, query and body need no listing. */
  errors?: ErrorCodes
  requestHeaders?: readonly (keyof typeof REQUEST_HEADERS)[]
  replyHeaders?: readonly ReplyHeader[]
  /** Returns the reply's JSON, or a whole Response. */
  handle(input: Input<Body, Query>): Promise<unknown> | unknown
}

/** As a query or a body: it takes no field, and says so to one that is sent. Such a body may be left out. */
export const NOTHING = closedObject({})

export const route = <Body, Query>(definition: Route<Body, Query>): Route => definition

export function paged<T>(c: Context, { items, total }: Page<T>): T[] {
  c.header('X-Total-Count', String(total))
  return items
}

const idempotencyHeader = z.object({ 'Idempotency-Key': param(REQUEST_HEADERS['Idempotency-Key']) })

export const idempotencyKeyOf = (c: Context): string | undefined =>
  validated(idempotencyHeader, { 'Idempotency-Key': c.req.header('idempotency-key') })['Idempotency-Key']
