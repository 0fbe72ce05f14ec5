import { clear, createStore, get, set } from 'idb-keyval'
import { http } from 'msw'
import wasmUrl from 'sql.js/dist/sql-wasm.wasm?url'
import { readJson, removeKeys, writeJson } from '@/browserStorage'
import { settings } from '@/settings'
import { openBrowserDatabase } from './browserDatabase'
import { fullApi, mockServices, seed } from './fullApi'
import { STORAGE_PREFIX, type DataSet, type MockProfile } from './scenario'

interface Saved {
  /** Changes with every write, so that a tab can tell when another has written. */
  stamp: number
  file: Uint8Array
}

const USER_KEY = `${STORAGE_PREFIX}user`
const files = createStore('discount-desk-mock', 'databases')

const signedIn = {
  get: () => ((readJson('localStorage', USER_KEY) ?? { id: 1 }) as { id: number | null }).id,
  set: (id: number | null) => void writeJson('localStorage', USER_KEY, { id }),
}

let queue: Promise<unknown> = Promise.resolve()

/** One request at a time. Web Locks extend that across tabs, on HTTPS and localhost. */
function inTurn<T>(work: () => Promise<T>): Promise<T> {
  const turn = queue.then(async (): Promise<T> =>
    'locks' in navigator ? await navigator.locks.request('discount-desk-mock', work) : work(),
  )
  queue = turn.catch(() => {})
  return turn
}

/** Forwards the API to the server's own app, over a database that is kept in IndexedDB. */
export async function fullProfile(baseUrl: string, dataSet: DataSet): Promise<MockProfile> {
  const saved = await get<Saved>(dataSet, files)
  let stamp = saved?.stamp
  // A copy from another branch may not open. Sample data is not worth an error.
  const restored = saved && (await openBrowserDatabase(wasmUrl, saved.file).catch(() => undefined))
  const db = restored ?? (await openBrowserDatabase(wasmUrl))
  const services = mockServices(db, settings.timeZone)
  const answer = fullApi(services, signedIn)
  const save = (): Promise<void> => set(dataSet, { stamp: (stamp = Math.random()), file: db.save() }, files)
  if (!restored) await seed(services, dataSet).then(save)

  async function forward(request: Request): Promise<Response> {
    const latest = await get<Saved>(dataSet, files)
    if (latest && latest.stamp !== stamp) db.load(latest.file)
    stamp = latest?.stamp

    const url = request.url.replace(new URL(baseUrl, location.href).href, `${location.origin}/api`)
    const body = request.method === 'GET' ? undefined : await request.arrayBuffer()
    const response = await answer(new Request(url, { method: request.method, headers: request.headers, body }))
    // Read whole now: an export would otherwise go on reading the database after its turn.
    const content = response.body && (await response.arrayBuffer())
    // A refused code is a write too: it is recorded.
    if (request.method !== 'GET' && (response.ok || response.status === 422)) await save()
    return new Response(content, response)
  }

  return {
    handlers: [http.all(`${baseUrl}/*`, ({ request }) => inTurn(() => forward(request)))],
    async resetData() {
      removeKeys('localStorage', (key) => key === USER_KEY)
      await clear(files)
    },
  }
}
