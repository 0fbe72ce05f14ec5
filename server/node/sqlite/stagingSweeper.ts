import type { Logger } from 'pino'
import { clearUnfinishedInsert } from '../../codeStore/codeTransactions'
import type { Database } from '../../db/database'
import { faultFields } from '../monitoring/log'
import { repeat, type Repeating } from '../repeat'

const SWEEP_EVERY_MS = 5000

/** Removes the hidden rows of a failed batch or import: at the start, and whenever there are some. */
export const startStagingSweeper = (db: Database, log: Logger): Repeating =>
  repeat(SWEEP_EVERY_MS, () =>
    clearUnfinishedInsert(db).catch((error: unknown) =>
      log.error(faultFields(error), 'an unfinished batch or import was not cleared'),
    ),
  )
