import { expose } from 'comlink'
import { ImportSession } from '@/domain/import/session'

expose(new ImportSession())
