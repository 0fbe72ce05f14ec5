import type { Logger } from 'pino'
import type { Services } from '../context'
import { removeOldRefusals } from '../refusals/storeRefusals'
import { faultFields } from './monitoring/log'
import { repeat, type Repeating } from './repeat'

const SWEEP_EVERY_MS = 3_600_000

/** Deletes the refused attempts that are too old to keep: at the start, and every hour. */
export const startRefusalSweeper = (services: Services, log: Logger): Repeating =>
  repeat(SWEEP_EVERY_MS, () =>
    removeOldRefusals(services).catch((error: unknown) =>
      log.error(faultFields(error), 'old refused attempts were not deleted'),
    ),
  )
