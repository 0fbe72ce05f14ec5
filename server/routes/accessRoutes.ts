import { z } from 'zod'
import type { User } from '@/domain/access'
import {
  newKeySchema,
  newUserSchema,
  passwordChangeSchema,
  profileSchema,
  userChangeSchema,
} from '@/domain/accessSchemas'
import { createKey, listKeys, revokeKey } from '../access/keys'
import { checkPassword } from '../access/passwordChecks'
import { addUser, listUsers, removeUser, updateUser } from '../access/users'
import type { Call } from '../call'
import { keyReply, userReply } from '../http/replySchemas'
import { idempotencyKeyOf, route } from '../http/route'
import { HttpError, invalid, serverMessage } from '../HttpError'

function signedInUser({ actor }: Call): User {
  if (!actor.user) throw new HttpError(403, 'forbidden', 'An API key has no account.')
  return actor.user
}

const access = 'manage_access'

export const accessRoutes = [
  route({
    method: 'put',
    path: '/account',
    access: 'read',
    summary: 'Change the signed-in user’s name or email address',
    body: profileSchema,
    reply: userReply,
    handle: ({ call, body }) => updateUser(call, signedInUser(call).id, body),
  }),
  route({
    method: 'put',
    path: '/account/password',
    access: 'read',
    summary: 'Change the signed-in user’s password, and end their other sign-ins',
    body: passwordChangeSchema,
    status: 204,
    async handle({ call, body, address }) {
      const { id, email } = signedInUser(call)
      if (!(await checkPassword(call, { email, password: body.current_password }, address())))
        throw invalid({ current_password: serverMessage('server.notCurrentPassword') })
      await updateUser(call, id, { password: body.new_password })
    },
  }),

  route({
    method: 'get',
    path: '/users',
    access,
    summary: 'List users',
    reply: z.array(userReply),
    handle: ({ call }) => listUsers(call.db.reader),
  }),
  route({
    method: 'post',
    path: '/users',
    access,
    summary: 'Add a user',
    body: newUserSchema,
    status: 201,
    reply: userReply,
    handle: ({ call, body }) => addUser(call, body),
  }),
  route({
    method: 'put',
    path: '/users/:id',
    access,
    summary: 'Change a user',
    body: userChangeSchema,
    reply: userReply,
    handle: ({ call, id, body }) => updateUser(call, id, body),
  }),
  route({
    method: 'delete',
    path: '/users/:id',
    access,
    summary: 'Remove a user',
    status: 204,
    handle: ({ call, id }) => removeUser(call, id),
  }),

  route({
    method: 'get',
    path: '/keys',
    access,
    summary: 'List API keys',
    reply: z.array(keyReply),
    handle: ({ call }) => listKeys(call),
  }),
  route({
    method: 'post',
    path: '/keys',
    access,
    summary:
      'Create an API key. It is shown only in this reply. A repeat with the same Idempotency-Key header replaces it',
    body: newKeySchema,
    status: 201,
    reply: keyReply.extend({ key: z.string() }),
    handle: ({ call, body, c }) => createKey(call, body, idempotencyKeyOf(c)),
  }),
  route({
    method: 'delete',
    path: '/keys/:id',
    access,
    summary: 'Revoke an API key',
    status: 204,
    handle: ({ call, id }) => revokeKey(call, id),
  }),
]
