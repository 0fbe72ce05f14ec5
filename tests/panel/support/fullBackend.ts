import { http } from 'msw'
import { openBrowserDatabase } from '../../../mocks/browserDatabase'
import { fullApi, mockServices, seed } from '../../../mocks/fullApi'
import { clientOf } from '../../support/client'
import { server } from './backend'

const USER_IDS = { admin: 1, editor: 2, viewer: 3, nobody: null }

let seeded

/** Puts the server's own app behind MSW, with the demo data. `other` is a second admin, working elsewhere. */
export async function useFullBackend(role = 'admin') {
  const db = await openBrowserDatabase(undefined, seeded?.slice())
  const services = mockServices(db, 'Asia/Dhaka')
  seeded ??= await seed(services, 'normal').then(() => db.save())

  let userId = USER_IDS[role]
  const answer = fullApi(services, { get: () => userId, set: (id) => (userId = id) })
  server.use(http.all('/api/*', ({ request }) => answer(request)))

  const answerOther = fullApi(services, { get: () => USER_IDS.admin })
  const other = clientOf((path, init) => answerOther(new Request(`http://localhost${path}`, init)))
  const codeNamed = async (spelling) =>
    (await other.get(`/discount-codes?q=${spelling}`)).body.find((code) => code.discount_code === spelling)
  return {
    other,
    codeNamed,
    editElsewhere: async (spelling, change) => {
      const code = await codeNamed(spelling)
      return other.put(`/discount-codes/${code.id}`, { ...code, ...change })
    },
    endSignIn: () => (userId = null),
  }
}
