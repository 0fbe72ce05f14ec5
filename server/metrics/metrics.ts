import type { Services } from '../context'
import { HttpError } from '../HttpError'

export const ORDER_KINDS = ['order', 'hold', 'redemption', 'renewal'] as const

export type OrderKind = (typeof ORDER_KINDS)[number]

export interface AnsweredRequest {
  method: string
  /** A route's pattern, never the path that was asked for. */
  route: string
  status: number
  seconds: number
}

/** One instance's counts. They need Node, so they are handed in. */
export interface Metrics {
  countRequest: (request: AnsweredRequest) => void
  countOrder: (kind: OrderKind) => void
  countRefusal: (reason: string) => void
  /** In Prometheus's text format. */
  render: () => Promise<string>
}

/** Counts the refusal, if the error is one, and throws it on. */
export function countRefusal({ metrics }: Services, error: unknown): never {
  if (error instanceof HttpError && error.status === 422) metrics?.countRefusal(error.code)
  throw error
}

/** Counts the order that is being placed, or its refusal. A repeat is neither. */
export const counted = <T extends { isRepeat: boolean }>(
  services: Services,
  kind: OrderKind,
  placing: Promise<T>,
): Promise<T> =>
  placing.then(
    (placed) => {
      if (!placed.isRepeat) services.metrics?.countOrder(kind)
      return placed
    },
    (error: unknown) => countRefusal(services, error),
  )
