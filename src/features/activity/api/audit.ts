import * as z from 'zod/v4-mini'
import { request, type RequestOptions } from '@/api/http'
import { readPage, readReply, type Page } from '@/api/replies'
import type { CodeId } from '@/domain/codes/discountCode'
import type { AuditEntry, AuditFilter } from '@/domain/reports/audit'

const entryReply = z.object({
  id: z.number(),
  at: z.string(),
  actor: z.string(),
  action: z.string(),
  code_id: z.nullable(z.number()),
  subject: z.string(),
  company_name: z.optional(z.string()),
  changes: z.record(z.string(), z.object({ old: z.unknown(), new: z.unknown() })),
})

export async function listAudit(
  params: AuditFilter & { page: number; code_id?: CodeId },
  options: RequestOptions,
): Promise<Page<AuditEntry>> {
  return readPage(entryReply, await request({ url: '/audit', params, ...options })) as Page<AuditEntry>
}

export const listActors = async (options: RequestOptions): Promise<string[]> =>
  readReply(z.array(z.string()), await request({ url: '/audit/actors', ...options }))
