import { normaliseCode } from '@/domain/codes/discountCode'
import type { GiftRequest } from '@/domain/companies/giftSchema'
import { codeForDiscount } from '../checkout/apiDiscount'
import { findRedeemableCode, redeemWithoutOrder, giveDiscount, type Gift } from '../checkout/redemptions'
import { typedCodes } from '../checkout/relevantCodes'
import { toCode, type StoredCode } from '../codeStore/codeRows'
import type { AppContext } from '../context'
import { advisoryLock } from '../db/database'
import { HttpError } from '../HttpError'
import { readCodes } from '../orderStore/companyCodes'

const giftOf = (request: GiftRequest): Gift => ({
  code: normaliseCode(request.discount_code ?? ''),
  // Undefined unless it is sent, so that a gift of a code has the hash that it always had.
  discount: request.discount ?? undefined,
  companyName: request.company_name,
  companyId: request.company_id,
  subscriptionId: request.subscription_id,
  isFirstOrder: request.first_order,
})

/** The code that would be given. It is refused as giving it would be, and nothing is stored. */
export async function previewGift(ctx: AppContext, request: GiftRequest): Promise<StoredCode> {
  const gift = giftOf(request)
  if (gift.discount) return toCode({ id: 0, ...codeForDiscount(ctx, gift.discount, gift.companyId) }, ctx.now)
  const codes = await readCodes(ctx.db, String(gift.companyId), [typedCodes(ctx.db, [gift.code])])
  return toCode(await findRedeemableCode(ctx, ctx.db.reader, codes, gift), ctx.now)
}

/** A repeat with the same idempotency key gets the first redemption, even if the company could redeem the code again. */
export async function giveOnce(
  ctx: AppContext,
  request: GiftRequest,
  key?: string,
): Promise<{ redemptionId: number; isRepeat: boolean }> {
  const gift = giftOf(request)
  if (!key) return { redemptionId: (await giveDiscount(ctx, gift)).id, isRepeat: false }

  const hash = ctx.secrets.hashToken(
    JSON.stringify({ ...gift, companyId: String(gift.companyId), companyName: undefined }),
  )
  return ctx.db.write(async (tx) => {
    await advisoryLock(ctx.db, tx, `gift ${key}`)
    const earlier = await tx
      .selectFrom('gifts')
      .select(['request_hash', 'redemption_id'])
      .where('idempotency_key', '=', key)
      .executeTakeFirst()
    if (earlier?.request_hash === hash) return { redemptionId: earlier.redemption_id, isRepeat: true }
    if (earlier)
      throw new HttpError(
        409,
        'idempotency_conflict',
        'This Idempotency-Key was already used for a different discount.',
      )

    const { id } = await redeemWithoutOrder(ctx, tx, gift)
    await tx.insertInto('gifts').values({ idempotency_key: key, request_hash: hash, redemption_id: id }).execute()
    return { redemptionId: id, isRepeat: false }
  }, 'short')
}
