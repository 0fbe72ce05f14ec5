import type { Context } from 'hono'
import { z, type ZodTypeAny } from 'zod'
import type { Permission } from '@/domain/access/roles'
import { closedObject, textRule, type Rule } from '@/domain/shared/fieldRules'
import type { AppContext } from '../context'
import type { Page } from '../db/database'
import { validated } from '../HttpError'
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
  method: 'get' | 'post' | 'put' | 'delete'
  /** Under /api. */
  path: string
  access: Access
  summary: string
  query?: Rule<Query>
  body?: Rule<Body>
  /** For a body that can be checked only against stored data, which the operation then does. */
  describedBody?: ZodTypeAny
  bodyLimitBytes?: number
  status?: 200 | 201 | 204
  reply?: ZodTypeAny | 'csv'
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

const idempotencyHeader = z.object({ 'Idempotency-Key': param(textRule(200)) })

export const idempotencyKeyOf = (c: Context): string | undefined =>
  validated(idempotencyHeader, { 'Idempotency-Key': c.req.header('idempotency-key') })['Idempotency-Key']
