// How many of a batch's codes one company may redeem.

/** What one company has of a batch that has a limit. */
export interface BatchTaken {
  id: number
  limit: number
  /** It may list a code twice. */
  codeIds: readonly number[]
}

export interface BatchCode {
  codeId: number
  batchId?: number | null
}

/** Also counts those of these codes that are of the batch: ones that are held, or typed on the same order. */
export function withCodesOfBatch<T extends { batch?: BatchTaken }>(taken: T, codes: readonly BatchCode[]): T {
  const { batch } = taken
  if (!batch) return taken
  const more = codes.filter(({ batchId }) => batchId === batch.id).map(({ codeId }) => codeId)
  return { ...taken, batch: { ...batch, codeIds: [...batch.codeIds, ...more] } }
}

/** A code that the company has already takes no second place, however often it may be used. */
export const exceedsBatchLimit = (codeId: number, { limit, codeIds }: BatchTaken): boolean =>
  !codeIds.includes(codeId) && new Set(codeIds).size >= limit
