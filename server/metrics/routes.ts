import { route } from '../http/route'
import { notFound } from '../HttpError'

export const metricsRoutes = [
  route({
    operationId: 'getMetrics',
    method: 'get',
    path: '/metrics',
    access: 'credential',
    summary: 'This instance’s metrics, in Prometheus’s text format',
    reply: 'text',
    errors: { 404: ['not_found'] },
    async handle({ ctx: { metrics }, c }) {
      if (!metrics) throw notFound('Only the bundled server keeps metrics.')
      return c.body(await metrics.render(), 200, { 'Content-Type': 'text/plain; version=0.0.4; charset=utf-8' })
    },
  }),
]
