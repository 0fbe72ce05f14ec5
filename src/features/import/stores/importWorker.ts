import type { ImportSession } from '@/domain/import/session'
import { connectTo, type SheetWorker } from './sheetWorker'

export type ImportWorker = SheetWorker<ImportSession>

export const startImportWorker = (): ImportWorker =>
  connectTo(new Worker(new URL('./import.worker.ts', import.meta.url), { type: 'module' }))
