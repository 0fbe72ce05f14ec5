import { sql, type RawBuilder } from 'kysely'
import { readingsOf } from '@/domain/shared/typedText'
import type { Database } from './database'

/** Whether a column of ids holds the text. Both databases ignore the case of A to Z in these, and of nothing else. */
export function holdsId({ engine }: Database, column: string, text: string): RawBuilder<boolean> {
  const conditions = readingsOf(text).map((reading) => {
    const pattern = `%${reading.replace(/[\\%_]/g, '\\$&')}%`
    return engine === 'postgres'
      ? sql`lower(${sql.ref(column)}) like lower(${pattern} collate "C")`
      : sql`${sql.ref(column)} like ${pattern} escape '\\'`
  })
  return sql`(${sql.join(conditions, sql` or `)})`
}

/** Whether a column holds exactly this text. */
export const holdsText = ({ engine }: Database, column: string, text: string): RawBuilder<boolean> =>
  sql`${sql.raw(engine === 'postgres' ? 'strpos' : 'instr')}(${sql.ref(column)}, ${text}) > 0`
