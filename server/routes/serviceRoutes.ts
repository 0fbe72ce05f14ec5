import { z } from 'zod'
import { version } from '../../package.json'
import { metaReply } from '../http/replySchemas'
import { route, type Route } from '../http/route'

export const HEALTH_PATH = '/health'

export const serviceRoutes = (allRoutes: () => readonly Route[]): Route[] => [
  route({
    method: 'get',
    path: '/meta',
    access: 'open',
    summary: 'What this server is, and who is signed in',
    reply: metaReply,
    handle: ({ call }) => ({
      profile: 'full',
      version,
      time_zone: call.timeZone,
      share_url: call.shareUrl,
      user: call.actor.user ?? null,
    }),
  }),
  route({
    method: 'get',
    path: HEALTH_PATH,
    access: 'open',
    summary: '200 when the database answers and takes writes, 503 when it does not',
    reply: z.object({ status: z.literal('ok') }),
    async handle({ call }) {
      await call.db.checkHealth()
      return { status: 'ok' }
    },
  }),
  route({
    method: 'get',
    path: '/openapi.json',
    access: 'credential',
    summary: 'This description',
    reply: z.record(z.unknown()),
    handle: async () => (await import('../http/openApi')).openApiDocument(allRoutes(), version),
  }),
]
