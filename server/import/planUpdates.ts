// Decides what each row of an update does to its code, or why it cannot.
import { z } from 'zod'
import { isTermField, type CodeTerms } from '@/domain/codes/fields'
import type { SchemaContext } from '@/domain/codes/schema'
import { checkChange } from '@/domain/import/checkChange'
import { changesBetween, type Changes } from '@/domain/reports/audit'
import { JSON_OBJECT, countRule, messagesByField } from '@/domain/shared/fieldRules'
import { editStamp, termColumns, toCode } from '../codeStore/codeRows'
import type { AppContext } from '../context'
import { mapYielding, type Sql } from '../db/database'
import type { Row } from '../db/tables'
import { HttpError, serverMessage } from '../HttpError'
import { sumLiveHolds } from '../orderStore/holds'
import { refuse, type Problem } from './problems'

export const updateKeyFields = {
  id: countRule(Number.MAX_SAFE_INTEGER),
  version: countRule().describe('As the code was read. If it has been saved since, nothing is stored'),
}

const keySchema = z.object(updateKeyFields, JSON_OBJECT)

export interface Update extends z.output<typeof keySchema> {
  path: string
  edit: Record<string, unknown>
}

export interface PlannedUpdate {
  before: Row<'codes'>
  after: Row<'codes'>
  changes: Changes
}

/** Checks all that needs no stored code. Gives the updates by the id of their code. */
export async function readUpdates(bodies: readonly unknown[]): Promise<Map<number, Update>> {
  const updates = new Map<number, Update>()
  const problems: Problem[] = []
  await mapYielding([...bodies.entries()], ([index, body]) => {
    const path = `updates.${index}`
    const { data: key, error } = keySchema.safeParse(body)
    if (error) {
      for (const [field, message] of Object.entries(messagesByField(error)))
        problems.push([field ? `${path}.${field}` : path, message])
      return
    }
    const { id: _id, version: _version, ...edit } = body as Record<string, unknown>
    for (const field of Object.keys(edit))
      if (!isTermField(field) || field === 'discount_code')
        problems.push([`${path}.${field}`, serverMessage('rule.unknownField')])
    const earlier = updates.get(key.id)
    if (earlier) problems.push([`${path}.id`, serverMessage('server.codeTwice', { path: earlier.path })])
    else updates.set(key.id, { ...key, path, edit })
  })
  return problems.length > 0 ? refuse(problems) : updates
}

/** For each code that changes, its rows before and after. Throws unless every update can be made. */
export async function planUpdates(
  ctx: AppContext,
  from: Sql,
  rows: readonly Row<'codes'>[],
  updates: Map<number, Update>,
  today: string,
): Promise<PlannedUpdate[]> {
  const heldCompanies = new Map<number, number>()
  for (const row of rows)
    if (row.held_until !== null) heldCompanies.set(row.id, (await sumLiveHolds(ctx, from, row)).companies)

  const context: SchemaContext = { today, profile: 'full', memory: new Map() }
  const problems: Problem[] = []
  const planned = await mapYielding(rows, (before): PlannedUpdate | undefined => {
    const { path, version, edit } = updates.get(before.id) as Update
    const code = toCode(before, ctx.now)
    const checked = checkChange(code, edit, { ...context, heldCompanies: heldCompanies.get(before.id) })
    const refused = Object.entries(checked.problems)
    // Also the repeat of an update that was stored, whose version is old by now.
    if (refused.length === 0 && Object.keys(checked.change).length === 0) return undefined
    if (version !== before.version) {
      const problem = serverMessage('server.editConflict', { user: code.updated_by })
      const message = serverMessage('server.nothingImported', { count: 1, path: code.discount_code, problem })
      throw new HttpError(409, 'edit_conflict', message, { [`${path}.version`]: problem })
    }
    for (const [field, message] of refused) problems.push([`${path}.${field}`, message, code.discount_code])
    if (refused.length > 0) return undefined
    const after = { ...before, ...termColumns(checked.terms as CodeTerms), ...editStamp(ctx), version: version + 1 }
    return { before, after, changes: changesBetween(code, checked.change) }
  })
  return problems.length > 0 ? refuse(problems) : planned.filter((update) => update !== undefined)
}
