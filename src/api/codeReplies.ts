import * as z from 'zod/v4-mini'
import { isCalendarDate } from '@/domain/calendar'
import { AMOUNT_TYPES, DURATION_TYPES, SOURCES, type DiscountCode, type Profile } from '@/domain/discountCode'
import { MESSAGES } from '@/domain/messages'
import { isRecord } from '@/domain/values'
import { ApiError, failedWith } from './ApiError'
import { describeShape, isCodeRow, unwrap } from './envelope'
import './replies'

// JSON.parse rounds a number past 2^53. Sent back, such an id would name another code or another company.
const id = z.union([z.int(), z.string()])

const rowSchema = z.object({
  id,
  name: z.string(),
  discount_code: z.string(),
  discount_type: z.string(),
  discount_amount_type: z.enum(AMOUNT_TYPES),
  discount_value: z.number(),
  discount_amount_cap: z.nullable(z.number()),
  discount_number_cap: z.number(),
  single_use_cap: z.number(),
  duration_type: z.nullable(z.enum(DURATION_TYPES)),
  duration_value: z.nullable(z.number()),
  expiration_date: z.nullable(z.string().check(z.refine(isCalendarDate))),
  companies: z.array(id),
  status: z.enum(['Active', 'Inactive']),
  usage_count: z.optional(z.number()),
  is_used: z.optional(z.boolean()),
  created_at: z.optional(z.string()),
  created_by: z.optional(z.string()),
  updated_at: z.optional(z.string()),
  updated_by: z.optional(z.string()),
})

// Another backend may use these names for something else, so they are read only in the full profile.
const fullFieldsSchema = z.object({
  start_date: z.nullable(z.string()),
  min_order_amount: z.nullable(z.number()),
  metadata: z.record(z.string(), z.string()),
  version: z.number(),
  source: z.enum(SOURCES),
  batch_id: z.nullable(z.number()),
  end_time: z.nullable(z.string()),
})

// Each reader brings a looser spelling to the usual one, and leaves anything else for the schema to refuse.
const orNull = (value: unknown): unknown => (value === '' ? null : (value ?? null))
const number = (value: unknown): unknown =>
  typeof value === 'string' && /^\s*-?\d+(\.\d+)?\s*$/.test(value) ? Number(value) : orNull(value)
const text = (value: unknown): unknown => (typeof value === 'number' ? String(value) : value)
const word = (value: unknown): unknown => orNull(typeof value === 'string' ? value.trim().toLowerCase() : value)
const date = (value: unknown): unknown => orNull(typeof value === 'string' ? value.replace(/[T ].*/, '') : value)
const note = (value: unknown): unknown => (isRecord(value) ? undefined : (text(value) ?? undefined))
const flag = (value: unknown): unknown => (value == null ? undefined : ['true', '1'].includes(String(word(value))))

function status(value: unknown): unknown {
  const said = word(value) ?? 'active'
  return said === 'active' ? 'Active' : said === 'inactive' ? 'Inactive' : value
}

const tidy = (row: Record<string, unknown>): Record<keyof z.output<typeof rowSchema>, unknown> => ({
  id: row.id ?? (isRecord(row._id) ? row._id.$oid : row._id),
  name: text(row.name),
  discount_code: text(row.discount_code),
  discount_type: row.discount_type,
  discount_amount_type: word(row.discount_amount_type),
  discount_value: number(row.discount_value),
  discount_amount_cap: number(row.discount_amount_cap),
  discount_number_cap: number(row.discount_number_cap),
  single_use_cap: number(row.single_use_cap) ?? 1,
  duration_type: word(row.duration_type),
  duration_value: number(row.duration_value),
  expiration_date: date(row.expiration_date),
  companies: row.companies ?? [],
  status: status(row.status),
  usage_count: number(row.usage_count) ?? undefined,
  is_used: flag(row.is_used),
  created_at: note(row.created_at),
  created_by: note(row.created_by),
  updated_at: note(row.updated_at),
  updated_by: note(row.updated_by),
})

/** The code, or what about it could not be read. */
function readRow(row: unknown, profile: Profile): DiscountCode | string {
  if (!isRecord(row)) return 'it is not an object'
  const parsed = z.safeParse(rowSchema, tidy(row))
  const added = profile === 'full' ? z.safeParse(fullFieldsSchema, row) : undefined
  if (parsed.success && !added?.error) return Object.assign(parsed.data, added?.data)
  const fields = new Set((parsed.error ?? added?.error)?.issues.map(({ path }) => String(path[0])))
  return `${[...fields].join(', ')} missing or malformed`
}

export interface CodeList {
  codes: DiscountCode[]
  /** One line for each row that could not be read. */
  unreadable: string[]
}

export function readCodeRows(rows: unknown[], profile: Profile, rowsBefore = 0): CodeList {
  const list: CodeList = { codes: [], unreadable: [] }
  rows.forEach((row: unknown, index) => {
    const read = readRow(row, profile)
    if (typeof read !== 'string') return list.codes.push(read)
    const label = isRecord(row) && typeof row.discount_code === 'string' ? ` (${row.discount_code})` : ''
    list.unreadable.push(`Row ${rowsBefore + index + 1}${label}: ${read}`)
  })
  return list
}

export function readCode(body: unknown, profile: Profile): DiscountCode {
  const read = readRow(unwrap(body), profile)
  if (typeof read !== 'string') return read
  const message = isCodeRow(unwrap(body))
    ? `The server sent a code that the panel cannot read: ${read}.`
    : `The panel expected a code, by itself or under "data". The server sent ${describeShape(body)}.`
  throw new ApiError('unreadable', { message })
}

export function nameMissingCode(error: unknown): never {
  throw failedWith(error, 'not_found') ? new ApiError('not_found', { message: MESSAGES.codeNotFound }) : error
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
  return [readRow(merged, profile), readRow(known, profile)].find((read) => typeof read !== 'string')
}
