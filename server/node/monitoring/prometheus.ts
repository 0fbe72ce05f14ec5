import { Counter, Gauge, Histogram, Registry, collectDefaultMetrics } from 'prom-client'
import { REFUSAL_REASONS } from '@/domain/orders/refusals'
import { MANY_UNKNOWN_CODES } from '@/domain/orders/refusedAttempts'
import { DEFAULT_TIME_ZONE, dateIn } from '@/domain/shared/calendar'
import { ORDER_KINDS, type Metrics } from '../../context'
import type { Database } from '../../db/database'
import { countGuessingCompanies } from '../../refusals/listRefusals'
import { countFailedDeliveries, countPausedWebhooks, webhookBacklog } from '../../webhooks/backlog'

// Gauges named like counters, which promtool refuses. Each has a twin without the ending.
const MISNAMED = ['handles', 'requests', 'resources'].map((what) => `nodejs_active_${what}_total`)

export function prometheusMetrics(db: Database, timeZone = DEFAULT_TIME_ZONE): Metrics {
  const register = new Registry()
  const registers = [register]
  collectDefaultMetrics({ register })
  for (const name of MISNAMED) register.removeSingleMetric(name)

  const requests = new Counter({
    name: 'discount_desk_http_requests_total',
    help: 'Requests, including those whose client hung up.',
    labelNames: ['method', 'route', 'status'],
    registers,
  })
  const durations = new Histogram({
    name: 'discount_desk_http_request_duration_seconds',
    help: 'Time from the arrival of a request to the end of its answer.',
    labelNames: ['method', 'route'],
    buckets: [0.002, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 10, 60],
    registers,
  })
  const orders = new Counter({
    name: 'discount_desk_orders_total',
    help: 'New orders stored, without repeats.',
    labelNames: ['kind'],
    registers,
  })
  const refusals = new Counter({
    name: 'discount_desk_refusals_total',
    help: 'Orders, redemptions and confirmations refused because of a code.',
    labelNames: ['reason'],
    registers,
  })
  const refusedAttempts = new Counter({
    name: 'discount_desk_refused_attempts_total',
    help: 'Typed codes that a quote, a preview, an order or a redemption refused.',
    labelNames: ['reason'],
    registers,
  })
  const guessingCompanies = new Gauge({
    name: 'discount_desk_guessing_companies',
    help: `Companies that have tried ${MANY_UNKNOWN_CODES} or more unknown codes today and yesterday, on all instances.`,
    registers,
  })
  const backlog = new Gauge({
    name: 'discount_desk_webhook_backlog',
    help: 'Webhook deliveries that have yet to succeed or be given up, on all instances.',
    registers,
  })
  const failedDeliveries = new Gauge({
    name: 'discount_desk_webhook_failed_deliveries',
    help: 'Webhook deliveries that were given up and have not been sent again, on all instances.',
    registers,
  })
  const pausedWebhooks = new Gauge({
    name: 'discount_desk_webhook_paused_endpoints',
    help: 'Webhook endpoints that are paused.',
    registers,
  })
  // Prometheus sees no increase in a series that first appears at 1.
  for (const kind of ORDER_KINDS) orders.inc({ kind }, 0)
  for (const counter of [refusals, refusedAttempts]) for (const reason of REFUSAL_REASONS) counter.inc({ reason }, 0)

  return {
    countRequest({ method, route, status, seconds }) {
      requests.inc({ method, route, status })
      durations.observe({ method, route }, seconds)
    },
    countOrder: (kind) => orders.inc({ kind }),
    countRefusal: (reason) => refusals.inc({ reason }),
    countRefusedAttempt: (reason) => refusedAttempts.inc({ reason }),
    async render() {
      guessingCompanies.set(await countGuessingCompanies(db, dateIn(timeZone, new Date())))
      backlog.set(await webhookBacklog(db))
      failedDeliveries.set(await countFailedDeliveries(db))
      pausedWebhooks.set(await countPausedWebhooks(db))
      return register.metrics()
    },
  }
}
