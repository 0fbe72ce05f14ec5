import { normaliseCode } from '@/domain/codes/discountCode'
import { quote, type Quote } from '@/domain/orders/quote'
import type { QuoteRequest } from '@/domain/orders/schemas'
import { toCode, type CodeColumns } from '../codes/codeRows'
import { selectTypedCode } from '../codes/codeStore'
import type { AppContext } from '../context'
import { precompiled } from '../db/precompiled'
import { codeForDiscount } from './apiDiscount'

const selectUses = precompiled((from, { codeId, companyId }: { codeId: number; companyId: string }) =>
  from.selectFrom('company_uses').select('uses').where('code_id', '=', codeId).where('company_id', '=', companyId),
)

export const quoteFor = (
  { today }: AppContext,
  code: (CodeColumns & { id: number }) | undefined,
  request: QuoteRequest,
  companyUses: number,
): Quote => quote(code && toCode(code), { companyId: request.company_id, amount: request.amount, today, companyUses })

export async function getQuote(ctx: AppContext, request: QuoteRequest): Promise<Quote> {
  const { db } = ctx
  if (request.discount)
    return quoteFor(ctx, { id: 0, ...codeForDiscount(ctx, request.discount, request.company_id) }, request, 0)
  const [code] = await selectTypedCode(db, db.reader, { code: normaliseCode(request.discount_code ?? '') })
  const [row] = code?.usage_count
    ? await selectUses(db, db.reader, { codeId: code.id, companyId: String(request.company_id) })
    : []
  return quoteFor(ctx, code, request, row?.uses ?? 0)
}
