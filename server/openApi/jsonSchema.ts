import type { ZodStringDef, ZodTypeAny, ZodTypeDef } from 'zod'
import { ignoreOverride, zodToJsonSchema, type JsonSchema7Type } from 'zod-to-json-schema'
import { externalIdRule } from '@/domain/shared/fieldRules'
import type { DefWithKeywords } from '@/domain/shared/jsonSchemaKeywords'
import { named, namings } from '../http/named'
import { EXAMPLES } from './examples'

export interface JsonSchema {
  [keyword: string]: unknown
  type?: string | string[]
  description?: string
  anyOf?: JsonSchema[]
  properties?: Record<string, JsonSchema>
  required?: string[]
}

const externalId = named('ExternalId', externalIdRule)

const MAX_INT32 = 2 ** 31 - 1

/** One flat choice, without zod's stand-in for `undefined`, and with null as a type wherever it can be one. */
function flattened({ anyOf = [], ...rest }: JsonSchema): JsonSchema {
  const choices = anyOf.flatMap((choice) => choice.anyOf ?? [choice]).filter((choice) => !choice.not)
  const [only, ...others] = choices.filter(({ type }) => type !== 'null')
  if (only && choices.length === 1) return { ...only, ...rest }
  if (typeof only?.type !== 'string' || others.length > 0 || 'const' in only) return { anyOf: choices, ...rest }
  return {
    ...only,
    type: [only.type, 'null'],
    ...(Array.isArray(only.enum) && { enum: [...only.enum, null] }),
    ...rest,
  }
}

// Without `default`, since openapi-typescript makes a field that has one a required field.
function tidied(
  { default: _default, ...converted }: JsonSchema,
  { keywords, checks }: DefWithKeywords & Partial<Pick<ZodStringDef, 'checks'>>,
): JsonSchema {
  const schema: JsonSchema = { ...(converted.anyOf ? flattened(converted) : converted), ...keywords }
  // The server trims an address before it checks it, which the format would not allow.
  if (schema.format === 'email' && checks?.some(({ kind }) => kind === 'trim'))
    Object.assign(schema, { format: undefined, pattern: '^\\s*\\S+@\\S+\\s*$' })
  // Generators for Java, C# and Go would choose 32 bits.
  if (schema.type === 'integer' && !(Number(schema.maximum) <= MAX_INT32)) schema.format = 'int64'
  return schema
}

/** Turns zod's schemas into JSON Schema, and collects those that have a name. */
export class Schemas {
  readonly components: Record<string, JsonSchema> = {}
  private readonly sources = new Map<string, ZodTypeAny>()

  /** A reference if it has a name. An object that has none takes `name`. */
  of(schema: ZodTypeAny, name?: string): JsonSchema {
    const naming = namings.get(schema._def as ZodTypeDef)
    if (naming) return this.component(naming.name, schema)
    const inline = this.inline(schema)
    return name && inline.properties ? this.component(name, schema) : inline
  }

  inline(schema: ZodTypeAny): JsonSchema {
    const { $schema, ...converted } = zodToJsonSchema(schema, {
      $refStrategy: 'none',
      // Unknown fields in most requests are ignored, and a later release may add some to a reply.
      removeAdditionalStrategy: 'strict',
      allowedAdditionalProperties: undefined,
      override: (def) => {
        const naming = def !== schema._def && namings.get(def)
        return naming ? (this.of(naming.schema) as JsonSchema7Type) : ignoreOverride
      },
      postProcess: (part, def) => part && (tidied(part as JsonSchema, def) as JsonSchema7Type),
    })
    return converted as JsonSchema
  }

  /** In a URL an id is only ever text. */
  asText({ $ref, ...schema }: JsonSchema): JsonSchema {
    return $ref && $ref === this.of(externalId).$ref
      ? { ...this.inline(externalId).anyOf?.[0], ...schema }
      : { $ref, ...schema }
  }

  private component(name: string, schema: ZodTypeAny): JsonSchema {
    if (!this.sources.has(name)) {
      this.sources.set(name, schema)
      this.components[name] = { ...this.inline(schema), examples: name in EXAMPLES ? [EXAMPLES[name]] : undefined }
    }
    if (this.sources.get(name) !== schema) throw new Error(`Two schemas are named ${name}.`)
    return { $ref: `#/components/schemas/${name}` }
  }
}
