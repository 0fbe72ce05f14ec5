import { signInSchema } from '@/domain/access/schemas'
import { NO_FILTER } from '@/domain/codes/listQuery'
import { manySampleCodes } from '@/domain/codes/sampleCodes'
import { actorOf } from '../server/access/signIns'
import { addUser, listUsers } from '../server/access/users'
import { createApp, type Authentication } from '../server/app'
import { freshColumns, newRow } from '../server/codeStore/codeRows'
import { insertCodes } from '../server/codeStore/insertCodes'
import { countMatching } from '../server/codeStore/groups'
import { writeManyCodes } from '../server/codeStore/codeTransactions'
import { createContext, type Secrets, type Services } from '../server/context'
import type { Database } from '../server/db/database'
import { addDemoData } from '../server/demo/demo'
import { route } from '../server/http/route'
import { HttpError } from '../server/HttpError'
import { flushRefusals } from '../server/refusals/refusalLog'
import { LARGE_COUNT, type DataSet } from './scenario'

// Nothing here is secret: the mocks keep no password, and any password signs in.
const secrets: Secrets = {
  hashPassword: async () => 'not kept',
  verifyPassword: async () => true,
  hashToken: (token) => token,
}

/** Who is signed in, in place of a cookie. It starts as user 1; null is nobody. */
export interface MockSignIn {
  get: () => number | null
  set: (userId: number | null) => void
}

export const mockServices = (db: Database, timeZone: string): Services => ({
  db,
  secrets,
  timeZone,
  clock: () => new Date(),
})

export async function seed(services: Services, dataSet: DataSet): Promise<void> {
  const ctx = createContext(services, { label: 'demo', role: 'admin' })
  for (const role of ['admin', 'editor', 'viewer'] as const)
    await addUser(ctx, { name: `Demo ${role}`, email: `${role}@example.com`, role, password: 'any' })
  if (dataSet === 'empty') return

  await addDemoData(ctx)
  if (dataSet !== 'large') return
  const copies = manySampleCodes(ctx.today, LARGE_COUNT)
    .filter(({ discount_code }) => /-\d+$/.test(discount_code))
    .slice(0, LARGE_COUNT - (await countMatching(ctx.db.reader, NO_FILTER, ctx.today)))
  const rows = copies.map((terms) => newRow(terms, freshColumns(ctx, 'admin')))
  await writeManyCodes(ctx.db, (steps) => insertCodes(ctx.db, steps, rows))
}

function mockAuthentication({ db }: Services, signedIn: MockSignIn): Authentication {
  return {
    addressOf: () => 'browser',
    async identify() {
      const user = (await listUsers(db.reader)).find(({ id }) => id === signedIn.get())
      return user && actorOf(user)
    },
    routes: [
      route({
        operationId: 'signIn',
        method: 'post',
        path: '/sign-in',
        access: 'open',
        summary: 'Sign in',
        body: signInSchema,
        async handle({ body }) {
          const users = await listUsers(db.reader)
          const user = users.find(({ email }) => email === body.email)
          if (!user)
            throw new HttpError(
              401,
              'wrong_password',
              `The mocks take any password for ${users.map(({ email }) => email).join(', ')}.`,
            )
          signedIn.set(user.id)
          return user
        },
      }),
      route({
        operationId: 'signOut',
        method: 'post',
        path: '/sign-out',
        access: 'credential',
        summary: 'Sign out',
        status: 204,
        handle: () => signedIn.set(null),
      }),
    ],
  }
}

/** The bundled server's own app, as a function for MSW to forward to. */
export function fullApi(services: Services, signedIn: MockSignIn): (request: Request) => Promise<Response> {
  const app = createApp({
    ...services,
    authentication: mockAuthentication(services, signedIn),
    reportFault: console.error,
  })
  return async (request) => {
    const response = await app.fetch(request)
    // Not later, as the server would: the database is saved at the end of each request's turn.
    await flushRefusals(services)
    return response
  }
}
