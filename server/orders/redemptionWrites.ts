// The statements of a redemption, in as few trips to the database as they can be.
import { sql, type Compilable } from 'kysely'
import { normaliseCode } from '@/domain/codes/discountCode'
import { fullnessOf } from '@/domain/codes/state'
import { changesBetween } from '@/domain/reports/audit'
import { changeCode, selectTypedCode, setUsage, typedCode } from '../codes/codeStore'
import type { AppContext } from '../context'
import type { Database, Sql } from '../db/database'
import { precompiled } from '../db/precompiled'
import { CODE_COLUMNS, type NewRow, type Row } from '../db/tables'

export const addUse = precompiled((tx, { codeId, companyId }: { codeId: number; companyId: string }) =>
  tx
    .insertInto('company_uses')
    .values({ code_id: codeId, company_id: companyId, uses: 1 })
    .onConflict((conflict) =>
      conflict.columns(['code_id', 'company_id']).doUpdateSet({ uses: sql`company_uses.uses + 1` }),
    )
    .returning('uses'),
)

// The insert waits for the lock, and its conflict clause sees whatever was committed in the meantime.
const lockCodeAndAddUse = precompiled((tx, { code, companyId }: { code: string; companyId: string }) => {
  const statement = sql<Row<'codes'> & { uses: number }>`with locked as ${typedCode(tx, code).forUpdate()},
    used as (insert into company_uses (code_id, company_id, uses) select id, ${companyId}, 1 from locked
      on conflict (code_id, company_id) do update set uses = company_uses.uses + 1 returning uses)
    select ${sql.join(CODE_COLUMNS.map(sql.ref))}, uses from locked, used`
  return { compile: () => statement.compile(tx) }
})

/** Locks a typed code and adds one to the company's uses of it. `uses` includes that one. */
export async function takeUse(
  db: Database,
  tx: Sql,
  spelling: string,
  companyId: string,
): Promise<(Row<'codes'> & { uses: number }) | undefined> {
  const code = normaliseCode(spelling)
  if (db.engine === 'postgres') return (await lockCodeAndAddUse(db, tx, { code, companyId }))[0]
  const [row] = await selectTypedCode(db, tx, { code })
  return row && Object.assign(row, (await addUse(db, tx, { codeId: row.id, companyId }))[0])
}

interface OrderWrite extends NewRow<'orders'> {
  usage_count: number
  actor: string
  subject: string
  changes: string
}

const WRITTEN_COLUMNS = [
  'order_id',
  'request',
  'code_id',
  'company_id',
  'company_is_number',
  'amount_poisha',
  'discount_poisha',
  'status',
  'invoices',
  'day',
  'created_at',
] as const

const orderWriter = (
  countsCompany: boolean,
  isFirst: boolean,
): ReturnType<typeof precompiled<OrderWrite, { id: number }>> =>
  precompiled((tx, write: OrderWrite) => {
    const { code_id, created_at: at, actor, subject, changes } = write
    const order = Object.fromEntries(WRITTEN_COLUMNS.map((column) => [column, write[column]])) as NewRow<'orders'>
    const others: Compilable[] = []
    if (countsCompany) others.push(setUsage(tx, code_id, write.usage_count))
    // Later redemptions are only rows of their own. The first also changes the code, by locking its terms.
    if (isFirst)
      others.push(
        tx
          .insertInto('audit')
          .values({ at, actor, action: 'first_redeemed', audience: 'code', code_id, subject, changes }),
      )
    return [
      ...others,
      tx
        .insertInto('orders')
        .values(order)
        .onConflict((conflict) => conflict.column('order_id').doNothing())
        .returning('id'),
    ]
  })

const WRITERS = {
  plain: { later: orderWriter(false, false), first: orderWriter(false, true) },
  counting: { later: orderWriter(true, false), first: orderWriter(true, true) },
}

/** Stores the order, and its effect on the locked code. Undefined when its order_id is taken: then roll back. */
export async function storeOrder(
  { db, actor }: AppContext,
  tx: Sql,
  code: Row<'codes'>,
  order: NewRow<'orders'>,
  isNewCompany: boolean,
): Promise<number | undefined> {
  const usage_count = code.usage_count + Number(isNewCompany)
  const [before, after] = [code.usage_count, usage_count].map((count) =>
    fullnessOf({ usage_count: count, discount_number_cap: code.number_cap }),
  )
  const changes = code.is_used
    ? ''
    : JSON.stringify(changesBetween(undefined, { order_id: order.order_id, company_id: order.company_id }))

  const write = WRITERS[isNewCompany && before === after ? 'counting' : 'plain'][code.is_used ? 'later' : 'first']
  const [stored] = await write(db, tx, { usage_count, actor: actor.label, subject: code.code, changes, ...order })
  if (stored && before !== after) await changeCode(tx, code, { usage_count, is_used: 1 })
  return stored?.id
}
