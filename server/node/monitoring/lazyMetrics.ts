import type { Metrics } from '../../context'
import type { Database } from '../../db/database'

/** Loads prom-client when there is first something to count, so that the start does not wait for it. */
export function lazyMetrics(db: Database, timeZone: string): Metrics {
  let loading: Promise<Metrics> | undefined
  const loaded = (): Promise<Metrics> =>
    (loading ??= import('./prometheus').then(({ prometheusMetrics }) => prometheusMetrics(db, timeZone)))
  // A failure to load shows in `render`. It must not end the process that takes the orders.
  const count = (add: (metrics: Metrics) => void): void => void loaded().then(add, () => {})

  return {
    countRequest: (request) => count((metrics) => metrics.countRequest(request)),
    countOrder: (kind) => count((metrics) => metrics.countOrder(kind)),
    countRefusal: (reason) => count((metrics) => metrics.countRefusal(reason)),
    countRefusedAttempt: (reason) => count((metrics) => metrics.countRefusedAttempt(reason)),
    render: async () => (await loaded()).render(),
  }
}
