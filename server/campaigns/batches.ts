import {
  batchCode,
  batchShapeSchema,
  lengthProblem,
  type Batch,
  type BatchResults,
  type BatchShape,
} from '@/domain/campaigns/batch'
import { uniqueCompanies } from '@/domain/codes/companies'
import { LATER_FIELDS, type CodeTerms, type CompanyId } from '@/domain/codes/fields'
import { BEFORE_ANY_DATE, FIELD_RULES, discountCodeSchema } from '@/domain/codes/schema'
import { changesBetween } from '@/domain/reports/audit'
import { messagesByField } from '@/domain/shared/fieldRules'
import { isRecord, sameValue } from '@/domain/shared/values'
import { recordAudit } from '../audit/audit'
import { freshColumns, newRow } from '../codeStore/codeRows'
import { findTakenCodes } from '../codeStore/findCodes'
import { insertCodes } from '../codeStore/insertCodes'
import type { Steps } from '../codeStore/codeTransactions'
import type { AppContext } from '../context'
import { forUpdate, pageOf, mapYielding, type Page, type Paging, type Sql } from '../db/database'
import { drawIds } from '../db/drawIds'
import { HttpError, invalid, notFound, serverMessage } from '../HttpError'
import { raiseForManyCodes } from '../outbox/codeEvents'
import { withResults } from '../reports/batchResults'

const BATCH_COLUMNS = ['id', 'name', 'prefix', 'length', 'count', 'company_limit', 'created_at', 'created_by'] as const

export async function listBatches({ db }: AppContext, paging: Paging): Promise<Page<Batch & BatchResults>> {
  const { items, total } = await pageOf(
    db.reader.selectFrom('batches').select(BATCH_COLUMNS).orderBy('id', 'desc'),
    paging,
  )
  return { items: await withResults(db, items), total }
}

/** The codes that a company has already stay its own, and count against the new limit. */
export const setCompanyLimit = (ctx: AppContext, id: number, limit: number | null): Promise<Batch> =>
  ctx.db.write(async (tx) => {
    const found = tx.selectFrom('batches').select(BATCH_COLUMNS).where('id', '=', id)
    const batch = await forUpdate(ctx.db, found).executeTakeFirst()
    if (!batch) throw notFound(serverMessage('server.noBatch'))
    if (batch.company_limit === limit) return batch
    const change = { company_limit: limit }
    await tx.updateTable('batches').set(change).where('id', '=', id).execute()
    const changes = changesBetween(batch, change)
    await recordAudit(ctx, tx, { action: 'batch_updated', batchId: id, subject: batch.name, changes })
    return { ...batch, ...change }
  })

function readRequest(body: unknown, today: string): BatchShape & { template: CodeTerms } {
  const shape = batchShapeSchema.safeParse(body)
  const template = discountCodeSchema({ today, profile: 'full', isTemplate: true }).safeParse(
    isRecord(body) ? body.template : undefined,
  )
  if (shape.success && template.success) return { ...shape.data, template: template.data }
  const { '': missing, ...inTemplate } = template.error ? messagesByField(template.error) : {}
  throw invalid({
    ...(missing && { template: 'Send the terms as a JSON object.' }),
    ...inTemplate,
    ...(shape.error && messagesByField(shape.error)),
  })
}

/** The hashes that this request may be stored under. Format 1 left invisible marks in the company ids that it hashed. */
function hashesOf({ secrets }: AppContext, body: unknown): [current: string, format1: string] {
  // Dates are left out of this check, so that a repeat after midnight still finds its batch.
  const request = readRequest(body, BEFORE_ANY_DATE)
  // So is a term that is not set, if an earlier release hashed this request without it.
  const unset = LATER_FIELDS.filter((field) => sameValue(request.template[field], FIELD_RULES[field].parse(undefined)))
  Object.assign(request.template, Object.fromEntries(unset.map((field) => [field, undefined])))
  if (request.company_limit === null) Object.assign(request, { company_limit: undefined })
  const sent = (body as { template: { companies?: CompanyId[] | null } }).template.companies ?? []
  const companies = uniqueCompanies(
    sent.map((id) => (typeof id === 'string' ? id.trim() : id)),
    String,
  )
  const hash = (value: object): string => secrets.hashToken(JSON.stringify(value))
  return [hash(request), hash({ ...request, template: { ...request.template, companies } })]
}

async function freshCodes({ db }: AppContext, from: Sql, shape: BatchShape): Promise<string[]> {
  const codes = new Set<string>()
  while (codes.size < shape.count) {
    // In order, so that each lands in the indexes beside the last.
    const drawn = (await mapYielding([...Array(shape.count - codes.size)], () => batchCode(shape))).sort()
    const taken = await findTakenCodes(db, from, drawn)
    for (const code of drawn) if (!taken.has(code)) codes.add(code)
  }
  return [...codes]
}

/** Makes all of a batch, or none of it. A repeat with the same key gets the first batch. */
export async function makeBatch(
  ctx: AppContext,
  steps: Steps,
  body: unknown,
  idempotencyKey?: string,
): Promise<{ batch: Batch; isRepeat: boolean }> {
  const hashes = hashesOf(ctx, body)
  const earlier =
    idempotencyKey &&
    (await steps.from
      .selectFrom('batches')
      .select([...BATCH_COLUMNS, 'request_hash'])
      .where('idempotency_key', '=', idempotencyKey)
      .executeTakeFirst())
  if (earlier) {
    const { request_hash, ...batch } = earlier
    if (hashes.includes(request_hash)) return { batch, isRepeat: true }
    throw new HttpError(409, 'idempotency_conflict', serverMessage('server.idempotencyConflict'))
  }

  const { template, ...shape } = readRequest(body, ctx.today)
  const alike = await steps.from
    .selectFrom('batches')
    .select('count')
    .where('prefix', '=', shape.prefix)
    .where('length', '=', shape.length)
    .execute()
  const problem = lengthProblem(
    shape.length,
    alike.reduce((sum, { count }) => sum + count, shape.count),
  )
  if (problem) throw invalid({ length: serverMessage('rule.guessableWithEarlier', { problem }) })

  const fresh = freshColumns(ctx, 'batch')
  const [id = 0] = await steps.write((tx) => drawIds(ctx.db, tx, 'batches', 1))
  const shared = newRow({ ...template, discount_code: '' }, { ...fresh, batch_id: id })
  const rows = await mapYielding(await freshCodes(ctx, steps.from, shape), (code) => ({ ...shared, code }))
  const { created_at, created_by } = fresh
  const batch = {
    id,
    name: template.name,
    prefix: shape.prefix,
    length: shape.length,
    count: shape.count,
    company_limit: shape.company_limit,
    created_at,
    created_by,
  }

  async function finish(tx: Sql): Promise<void> {
    await tx
      .insertInto('batches')
      .values({ ...batch, idempotency_key: idempotencyKey ?? null, request_hash: hashes[0] })
      .execute()
    await recordAudit(ctx, tx, {
      action: 'batch_created',
      batchId: id,
      subject: template.name,
      changes: changesBetween(undefined, { ...shape, ...template }),
    })
    await raiseForManyCodes(ctx, tx, { action: 'create_batch', ...batch }, rows)
  }
  await insertCodes(ctx.db, steps, rows, { finish })
  return { batch, isRepeat: false }
}
