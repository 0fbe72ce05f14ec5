import * as z from 'zod/v4-mini'
import { ApiError, errorMessage, failedWith } from '@/api/ApiError'
import { SOURCES, type CodeId, type DiscountCode } from '@/domain/codes/discountCode'
import {
  FIELDS,
  fieldsOf,
  isNullable,
  mapFields,
  type FieldKind,
  type FieldSpec,
  type Profile,
  type TermField,
} from '@/domain/codes/fields'
import { isCalendarDate } from '@/domain/shared/calendar'
import { isRecord } from '@/domain/shared/values'
import { isMessage, type Message } from '@/i18n/message'
import { readBackendDate } from './backendDates'
import { describeShape, isCodeRow, unwrap } from './envelope'
import '@/api/zodSettings'

// JSON.parse rounds a number past 2^53. Sent back, such an id would name another code or another company.
const id = z.union([z.int(), z.string()])

// Each reader brings a looser spelling to the usual one, and leaves anything else for the schema to refuse.
const orNull = (value: unknown): unknown => (value === '' ? null : (value ?? null))
const number = (value: unknown): unknown =>
  typeof value === 'string' && /^\s*-?\d+(\.\d+)?\s*$/.test(value) ? Number(value) : orNull(value)
const text = (value: unknown): unknown => (typeof value === 'number' ? String(value) : value)
const word = (value: unknown): unknown => orNull(typeof value === 'string' ? value.trim().toLowerCase() : value)
const note = (value: unknown): unknown => (isRecord(value) ? undefined : (text(value) ?? undefined))
const flag = (value: unknown): unknown => (value == null ? undefined : ['true', '1'].includes(String(word(value))))

const choice = (value: unknown, { choices, isOpenEnded }: FieldSpec): unknown =>
  isOpenEnded ? value : (choices?.find((known) => word(known) === word(value)) ?? word(value))

interface KindReply {
  tidy: (value: unknown, spec: FieldSpec) => unknown
  schema: (spec: FieldSpec) => z.ZodMiniType
}

const TEXT: KindReply = { tidy: text, schema: () => z.string() }
const NUMBER: KindReply = { tidy: number, schema: () => z.number() }

const KINDS: Record<FieldKind, KindReply> = {
  text: TEXT,
  code: TEXT,
  choice: { tidy: choice, schema: ({ choices = [], isOpenEnded }) => (isOpenEnded ? z.string() : z.enum(choices)) },
  count: NUMBER,
  money: NUMBER,
  discount: NUMBER,
  date: { tidy: readBackendDate, schema: () => z.string().check(z.refine(isCalendarDate)) },
  companies: { tidy: (value) => value ?? [], schema: () => z.array(id) },
  plans: { tidy: (value) => value, schema: () => z.array(z.string()) },
  flag: { tidy: flag, schema: () => z.boolean() },
  pairs: { tidy: (value) => value, schema: () => z.record(z.string(), z.string()) },
}

const termSchemas = (profile: Profile): Record<TermField, z.ZodMiniType> =>
  mapFields((spec) => {
    const schema = KINDS[spec.kind].schema(spec)
    return isNullable(spec) ? z.nullable(schema) : schema
  }, fieldsOf(profile))

const HISTORY = {
  id,
  usage_count: z.optional(z.number()),
  is_used: z.optional(z.boolean()),
  created_at: z.optional(z.string()),
  created_by: z.optional(z.string()),
  updated_at: z.optional(z.string()),
  updated_by: z.optional(z.string()),
}

// Another backend may use the full profile's names for something else, so they are not read there.
const ROW_SCHEMAS = {
  core: z.object({ ...termSchemas('core'), ...HISTORY }),
  full: z.object({
    ...termSchemas('full'),
    ...HISTORY,
    version: z.number(),
    source: z.enum(SOURCES),
    batch_id: z.nullable(z.number()),
    end_time: z.nullable(z.string()),
    is_held: z.boolean(),
    given_amount: z.number(),
  } satisfies Record<keyof DiscountCode, z.ZodMiniType>),
}

/** A code as a backend sends it, with the backend's own fields and spellings. */
export type CodeRecord = Record<string, unknown>

export const idOf = (row: CodeRecord): CodeId | undefined =>
  z.safeParse(id, row.id ?? (isRecord(row._id) ? row._id.$oid : row._id)).data

/** Brings a five-route backend's record to the contract's spellings, without checking it. */
export function tidyRecord(row: CodeRecord): CodeRecord {
  const tidied: CodeRecord = {
    id: idOf(row),
    usage_count: number(row.usage_count) ?? undefined,
    is_used: flag(row.is_used),
    created_at: note(row.created_at),
    created_by: note(row.created_by),
    updated_at: note(row.updated_at),
    updated_by: note(row.updated_by),
  }
  for (const field of fieldsOf('core')) {
    const spec = FIELDS[field]
    tidied[field] = KINDS[spec.kind].tidy(row[field], spec) ?? spec.default ?? null
  }
  return tidied
}

/** The code, or what about it could not be read. */
function readRow(row: unknown, profile: Profile): DiscountCode | Message {
  if (!isRecord(row)) return errorMessage('error.notAnObject')
  const parsed = z.safeParse(ROW_SCHEMAS[profile], profile === 'full' ? row : tidyRecord(row))
  if (parsed.success) return parsed.data as DiscountCode
  const fields = new Set(parsed.error.issues.map(({ path }) => String(path[0])))
  return errorMessage('error.malformedFields', { fields: [...fields] })
}

export interface CodeList {
  codes: DiscountCode[]
  /** One line for each row that could not be read. */
  unreadable: Message[]
}

export function readCodeRows(rows: unknown[], profile: Profile, rowsBefore = 0): CodeList {
  const list: CodeList = { codes: [], unreadable: [] }
  rows.forEach((row: unknown, index) => {
    const read = readRow(row, profile)
    if (!isMessage(read)) return list.codes.push(read)
    const code = isRecord(row) && typeof row.discount_code === 'string' ? row.discount_code : ''
    list.unreadable.push(
      errorMessage(code ? 'error.rowOfCode' : 'error.row', { row: rowsBefore + index + 1, code, problem: read }),
    )
  })
  return list
}

export function readCode(body: unknown, profile: Profile): DiscountCode {
  const read = readRow(unwrap(body), profile)
  if (!isMessage(read)) return read
  const message = isCodeRow(unwrap(body))
    ? errorMessage('error.unreadableCode', { problem: read })
    : errorMessage('error.notACode', { shape: describeShape(body) })
  throw new ApiError('unreadable', { message })
}

export function nameMissingCode(error: unknown): never {
  throw failedWith(error, 'not_found')
    ? new ApiError('not_found', { message: errorMessage('error.codeNotFound') })
    : error
}

/**
 * Lays the reply to a write over what the panel already knew. The write has succeeded by now, so a reply that
 * says too little is no failure: it gives undefined when even the id stays unknown.
 */
export function readSavedCode(
  reply: unknown,
  known: Partial<DiscountCode>,
  profile: Profile,
): DiscountCode | undefined {
  const merged = { ...known, ...(isRecord(reply) ? reply : {}) }
  merged.usage_count ??= known.usage_count
  merged.created_at ??= known.created_at
  return [readRow(merged, profile), readRow(known, profile)].find((read): read is DiscountCode => !isMessage(read))
}
