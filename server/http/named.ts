import type { z, ZodTypeAny, ZodTypeDef } from 'zod'

export interface Naming {
  name: string
  schema: ZodTypeAny
  example?: unknown
}

export const namings = new WeakMap<ZodTypeDef, Naming>()

/** Makes it a component of the OpenAPI document, and so a type of this name in a generated client. */
export function named<Schema extends ZodTypeAny>(name: string, schema: Schema, example?: z.input<Schema>): Schema {
  namings.set(schema._def as ZodTypeDef, { name, schema, example })
  return schema
}
