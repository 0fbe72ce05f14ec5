import * as z from 'zod/v4-mini'
import { readReply } from '@/api/replies'
import { postRows } from './postRows'

export async function importCodes(json: Blob): Promise<void> {
  readReply(z.object({ count: z.number() }), await postRows('/discount-codes/import', json))
}

export async function updateCodes(json: Blob): Promise<void> {
  readReply(z.object({ updated_count: z.number() }), await postRows('/discount-codes/import/updates', json))
}
