import { z } from 'zod'
import { version } from '../../package.json'
import { signInMethodsOf } from '../access/signInMethods'
import { named } from '../http/named'
import { metaReply } from '../http/replySchemas'
import { route, type Route } from '../http/route'

export const HEALTH_PATH = '/health'

export const serviceRoutes = (allRoutes: () => readonly Route[]): Route[] => [
  route({
    operationId: 'getMeta',
    method: 'get',
    path: '/meta',
    access: 'open',
    summary: 'What this server is, and who is signed in',
    reply: metaReply,
    handle: ({ ctx }) => ({
      profile: 'full',
      version,
      time_zone: ctx.timeZone,
      share_url: ctx.shareUrl,
      sign_in: signInMethodsOf(ctx),
      user: ctx.actor.user ?? null,
    }),
  }),
  route({
    operationId: 'getHealth',
    method: 'get',
    path: HEALTH_PATH,
    access: 'open',
    summary: '200 when the database answers and takes writes, 503 when it does not',
    reply: named('Health', z.object({ status: z.literal('ok') })),
    async handle({ ctx }) {
      await ctx.db.checkHealth()
      return { status: 'ok' }
    },
  }),
  route({
    operationId: 'getOpenApiDocument',
    method: 'get',
    path: '/openapi.json',
    access: 'credential',
    summary: 'This description',
    reply: z.record(z.unknown()),
    handle: async () => (await import('../openApi/document')).openApiDocument(allRoutes()),
  }),
]
