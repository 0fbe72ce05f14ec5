import { z } from 'zod'
import type { KeysToRevoke, User } from '@/domain/access/roles'
import { newKeySchema, passwordChangeSchema, profileSchema, userChangeSchema } from '@/domain/access/schemas'
import { mayChangeOwnEmail } from '@/domain/access/singleSignOn'
import { choiceRule } from '@/domain/shared/fieldRules'
import type { AppContext } from '../context'
import { named } from '../http/named'
import { param } from '../http/querySchemas'
import { keyReply, userReply } from '../http/replySchemas'
import { idempotencyKeyOf, route } from '../http/route'
import { HttpError, invalid, serverMessage } from '../HttpError'
import { unlinkUser } from './identities'
import { createKey, listKeys, revokeKey } from './keys'
import { checkPassword } from './passwordChecks'
import { assertWayIn, signInMethodsOf } from './signInMethods'
import { keysOf } from './userKeys'
import { addUser, findUser, listUsers, removeUser, updateUser } from './users'

function signedInUser({ actor }: AppContext): User {
  if (!actor.user) throw new HttpError(403, 'forbidden', 'An API key has no account.')
  return actor.user
}

const access = 'manage_access'
const NOT_FOR_KEYS = 'An API key has no account, and gets 403.'

const revokeKeysParam = param(z.string().regex(/^(all|\d{1,15}(,\d{1,15})*)$/, 'Send all, or ids with commas between.'))
  .transform((text): KeysToRevoke | undefined => (text === 'all' ? text : text?.split(',').map(Number)))
  .describe('Also revoke the user’s API keys: `all`, or ids such as `3,7`. Without it, they go on working')

const unlinkSsoParam = param(choiceRule(['true', 'false'] as const)).describe(
  'Also forget their account at the identity provider. Without it, that account signs in whatever the address becomes',
)

export const accessRoutes = [
  route({
    operationId: 'updateAccount',
    method: 'put',
    path: '/account',
    access: 'read',
    summary: 'Change the signed-in user’s name or email address',
    description: NOT_FOR_KEYS,
    body: profileSchema,
    reply: userReply,
    handle({ ctx, body }) {
      const { id, email, role } = signedInUser(ctx)
      if (body.email !== email && !mayChangeOwnEmail(role, signInMethodsOf(ctx)))
        throw invalid({ email: serverMessage('server.emailByAdmin') })
      return updateUser(ctx, id, body)
    },
  }),
  route({
    operationId: 'changePassword',
    method: 'put',
    path: '/account/password',
    access: 'read',
    summary: 'Change the signed-in user’s password, and end their other sign-ins',
    description: NOT_FOR_KEYS,
    body: passwordChangeSchema,
    status: 204,
    errors: { 403: ['passwords_off'], 429: ['too_many_attempts'] },
    async handle({ ctx, body, address }) {
      const { id, email } = signedInUser(ctx)
      if (!(await checkPassword(ctx, { email, password: body.current_password }, address())))
        throw invalid({ current_password: serverMessage('server.notCurrentPassword') })
      await updateUser(ctx, id, { password: body.new_password })
    },
  }),

  route({
    operationId: 'listUsers',
    method: 'get',
    path: '/users',
    access,
    summary: 'List users',
    reply: z.array(userReply),
    handle: ({ ctx }) => listUsers(ctx.db.reader),
  }),
  route({
    operationId: 'createUser',
    method: 'post',
    path: '/users',
    access,
    summary: 'Add a user',
    description: 'The password may be left out only where single sign-on is set up.',
    body: userChangeSchema,
    status: 201,
    reply: userReply,
    handle({ ctx, body }) {
      assertWayIn(ctx, body.password)
      return addUser(ctx, body)
    },
  }),
  route({
    operationId: 'updateUser',
    method: 'put',
    path: '/users/:id',
    access,
    summary: 'Change a user',
    query: z.object({ revoke_keys: revokeKeysParam, unlink_sso: unlinkSsoParam }),
    body: userChangeSchema,
    reply: userReply,
    errors: { 400: ['last_admin'] },
    handle: ({ ctx, id, body, query }) =>
      updateUser(ctx, id, body, { revokeKeys: query.revoke_keys, unlinkSso: query.unlink_sso === 'true' }),
  }),
  route({
    operationId: 'deleteUser',
    method: 'delete',
    path: '/users/:id',
    access,
    summary: 'Remove a user',
    query: z.object({ revoke_keys: revokeKeysParam }),
    status: 204,
    errors: { 400: ['last_admin'] },
    handle: ({ ctx, id, query }) => removeUser(ctx, id, query.revoke_keys),
  }),
  route({
    operationId: 'listUserKeys',
    method: 'get',
    path: '/users/:id/keys',
    access,
    summary: 'List the API keys that a user made, and those that were made with one of them',
    reply: z.array(keyReply),
    handle: async ({ ctx: { db }, id }) => keysOf(db.reader, await findUser(db.reader, id)),
  }),
  route({
    operationId: 'unlinkUser',
    method: 'delete',
    path: '/users/:id/sso',
    access,
    summary: 'Forget a user’s account at the identity provider, and end their sign-ins',
    status: 204,
    handle: ({ ctx, id }) => unlinkUser(ctx, id),
  }),

  route({
    operationId: 'listKeys',
    method: 'get',
    path: '/keys',
    access,
    summary: 'List API keys',
    reply: z.array(keyReply),
    handle: ({ ctx }) => listKeys(ctx),
  }),
  route({
    operationId: 'createKey',
    method: 'post',
    path: '/keys',
    access,
    summary: 'Create an API key',
    description: 'It is shown only in this reply. A repeat with the same `Idempotency-Key` replaces it.',
    body: newKeySchema,
    status: 201,
    reply: named('NewApiKey', keyReply.extend({ key: z.string() })),
    requestHeaders: ['Idempotency-Key'],
    handle: ({ ctx, body, c }) => createKey(ctx, body, idempotencyKeyOf(c)),
  }),
  route({
    operationId: 'revokeKey',
    method: 'delete',
    path: '/keys/:id',
    access,
    summary: 'Revoke an API key',
    status: 204,
    handle: ({ ctx, id }) => revokeKey(ctx, id),
  }),
]
