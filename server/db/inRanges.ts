import { lastIdOf, yieldToEventLoop, type Database } from './database'

// An order takes several turns of the event loop, and waits for a range at each. Writing out an order costs most.
const IDS_AT_A_TIME = { codes: 500, others: 150 }

/** Walks a table in short ranges of ids, so that memory stays flat and no step holds up other requests for long. */
export async function* inRanges(
  db: Database,
  table: Parameters<typeof lastIdOf>[1],
  header: string,
  linesOf: (after: number, upTo: number) => Promise<string>,
): AsyncGenerator<string> {
  const last = await lastIdOf(db.reader, table)
  const step = table === 'codes' ? IDS_AT_A_TIME.codes : IDS_AT_A_TIME.others
  yield header

  function start(after: number): Promise<string> {
    const lines = after < last ? linesOf(after, after + step) : Promise.resolve('')
    // Its failure is thrown in its turn, unless the reader has left by then.
    lines.catch(() => {})
    return lines
  }
  // The database reads each range while the one before is being written out.
  let next = start(0)
  for (let after = 0; after < last; after += step) {
    const current = next
    next = start(after + step)
    const lines = await current
    if (lines) yield lines
    await yieldToEventLoop()
  }
}
