import type { ZodTypeAny, ZodTypeDef } from 'zod'

export type DefWithKeywords = ZodTypeDef & { keywords?: object }

/** Says in JSON Schema's words what a rule checks in code, which the OpenAPI document could not otherwise see. */
export function withJsonSchema<Schema extends ZodTypeAny>(keywords: object, rule: Schema): Schema {
  Object.assign(rule._def as DefWithKeywords, { keywords })
  return rule
}
