import type { OrderKind, Services } from '../context'
import { HttpError } from '../HttpError'

/** Counts the refusal, if the error is one, and throws it on. */
export function countRefusal({ metrics }: Services, error: unknown): never {
  if (error instanceof HttpError && error.status === 422) metrics?.countRefusal(error.code)
  throw error
}

/** Counts the order that is being placed, or its refusal. A repeat is neither. */
export const withOrderMetrics = <T extends { isRepeat: boolean }>(
  services: Services,
  kind: OrderKind,
  outcome: Promise<T>,
): Promise<T> =>
  outcome.then(
    (placed) => {
      if (!placed.isRepeat) services.metrics?.countOrder(kind)
      return placed
    },
    (error: unknown) => countRefusal(services, error),
  )
