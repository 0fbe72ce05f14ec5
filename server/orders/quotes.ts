import { normaliseCode } from '@/domain/discountCode'
import type { QuoteRequest } from '@/domain/orderSchemas'
import { quote, type Quote } from '@/domain/quote'
import type { Call } from '../call'
import { toCode, type CodeColumns } from '../codes/codeRows'
import { selectTypedCode } from '../codes/codeStore'
import { precompiled } from '../db/precompiled'
import { codeForDiscount } from './apiDiscount'

const selectUses = precompiled((from, { codeId, companyId }: { codeId: number; companyId: string }) =>
  from.selectFrom('company_uses').select('uses').where('code_id', '=', codeId).where('company_id', '=', companyId),
)

export const quoteFor = (
  { today }: Call,
  code: (CodeColumns & { id: number }) | undefined,
  request: QuoteRequest,
  companyUses: number,
): Quote => quote(code && toCode(code), { companyId: request.company_id, amount: request.amount, today, companyUses })

export async function getQuote(call: Call, request: QuoteRequest): Promise<Quote> {
  const { db } = call
  if (request.discount)
    return quoteFor(call, { id: 0, ...codeForDiscount(call, request.discount, request.company_id) }, request, 0)
  const [code] = await selectTypedCode(db, db.reader, { code: normaliseCode(request.discount_code ?? '') })
  const [row] = code?.usage_count
    ? await selectUses(db, db.reader, { codeId: code.id, companyId: String(request.company_id) })
    : []
  return quoteFor(call, code, request, row?.uses ?? 0)
}
