import type { ImportSession } from '@/domain/import/session'
import ImportThread from './import.worker?worker'
import { connectTo, type SheetWorker } from './sheetWorker'

export type ImportWorker = SheetWorker<ImportSession>

export const startImportWorker = (): ImportWorker => connectTo(new ImportThread())
