import type { ZodTypeAny, ZodTypeDef } from 'zod'

export const namings = new WeakMap<ZodTypeDef, { name: string; schema: ZodTypeAny }>()

/** Makes it a component of the OpenAPI document, and so a type of this name in a generated client. */
export function named<Schema extends ZodTypeAny>(name: string, schema: Schema): Schema {
  namings.set(schema._def as ZodTypeDef, { name, schema })
  return schema
}
