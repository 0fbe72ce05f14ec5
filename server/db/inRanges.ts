import { lastIdOf, yieldToEventLoop, type Database } from './database'

const IDS_AT_A_TIME = 500

/** Walks a table in short ranges of ids, so that memory stays flat and no step holds up other requests for long. */
export async function* inRanges(
  db: Database,
  table: Parameters<typeof lastIdOf>[1],
  header: string,
  linesOf: (after: number, upTo: number) => Promise<string>,
): AsyncGenerator<string> {
  const last = await lastIdOf(db.reader, table)
  yield header
  for (let after = 0; after < last; after += IDS_AT_A_TIME) {
    const lines = await linesOf(after, after + IDS_AT_A_TIME)
    if (lines) yield lines
    await yieldToEventLoop()
  }
}
