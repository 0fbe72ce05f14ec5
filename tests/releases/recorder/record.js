// Has a built release write a folder of fixtures. See ../README.md.
import { execFileSync, spawn } from 'node:child_process'
import { createHash } from 'node:crypto'
import { once } from 'node:events'
import { mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { startProvider } from '../../support/identityProvider.js'
import { querying } from '../../support/oldDatabases.js'
import { startReceiver } from '../../support/receiver.js'
import { ENGINES, newStorage } from '../../support/storage.js'
import { exchangeOver } from '../exchange.js'
import { ask } from './ask.js'
import { fill, terms } from './fill.js'
import { fillOrders } from './orders.js'

const [release, folder] = process.argv.slice(2)
if (!folder || !ENGINES.includes('postgres'))
  throw new Error('Usage: scripts/with-postgres node tests/releases/recorder/record.js BUILT_RELEASE NEW_FOLDER')
// Fails if it exists: a format is recorded once.
mkdirSync(folder)
const save = (name, content) => writeFileSync(join(folder, name), content)

const RECEIVER_STATUSES = { '/takes': 204, '/fails': 500, '/gone': 410 }
const receiver = await startReceiver((response, { url }) =>
  response.writeHead(RECEIVER_STATUSES[url.split('?')[0]] ?? 204).end(),
)
const provider = await startProvider()

async function until(check) {
  for (let tries = 0; !(await check()); tries++) {
    if (tries === 10_000) throw new Error(`Gave up waiting for: ${check}`)
    await new Promise((resolve) => setTimeout(resolve, 5))
  }
}

/** Links the user with this email to an account at the provider, as their first single sign-on does. */
async function signOn(url, email) {
  // The release's clock is years ahead of the provider's.
  const iat = Date.parse('2030-06-14T05:00:00Z') / 1000
  provider.account = { sub: `sub-of-${email}`, email, email_verified: true, iat, nbf: iat, exp: iat + 3600 }
  const started = await fetch(`${url}/api/sso/start`, { redirect: 'manual' })
  const agreed = await fetch(started.headers.get('location'), { redirect: 'manual' })
  const { pathname, search } = new URL(agreed.headers.get('location'))
  const cookie = started.headers.getSetCookie()[0].split(';')[0]
  const done = await fetch(url + pathname + search, { redirect: 'manual', headers: { cookie } })
  if (done.headers.get('location').includes('problem')) throw new Error(done.headers.get('location'))
}

/** Kills the release part way through a batch, which leaves hidden codes behind on SQLite. */
async function leaveStagedCodes(desk, storage, { credentials }) {
  const batch = { template: terms(undefined, { name: 'Staged' }), prefix: 'STAGED-', length: 12, count: 50_000 }
  desk
    .client(credentials.editor)
    .post(201, '/batches', batch)
    .catch(() => {})
  await until(async () => (await querying(storage, "select 1 from codes where name = 'Staged' limit 1")).length > 0)
  await desk.kill()
  await querying(storage, 'pragma wal_checkpoint(truncate)')
}

/** Serves the storage with the release while `work` runs. `work` gets a way to send requests and to set the time. */
async function served(storage, work, { signsOn = false } = {}) {
  const clockFile = join(storage.data, 'clock')
  const desk = { log: [] }
  desk.setTime = (time) => writeFileSync(clockFile, String(Date.parse((desk.time = time))))
  desk.setTime('2030-01-31T04:00:00Z')

  const clock = new URL('clock.js', import.meta.url).href
  const child = spawn(
    process.execPath,
    [
      '--import',
      clock,
      join(release, 'dist-server/main.js'),
      'serve',
      '--port',
      '0',
      '--data',
      storage.data,
      '--allow-private-webhooks',
    ],
    {
      env: {
        ...process.env,
        CLOCK_FILE: clockFile,
        DATABASE_URL: storage.databaseUrl ?? '',
        TIME_ZONE: 'Asia/Dhaka',
        ...(signsOn && provider.settingsFor('https://desk.example')),
      },
      stdio: ['ignore', 'pipe', 'ignore'],
    },
  )
  const exited = once(child, 'exit')
  try {
    let output = ''
    const url = await new Promise((resolve, reject) => {
      child.stdout.on('data', (chunk) => {
        const found = /running at (\S+)/.exec((output += chunk))
        if (found) resolve(found[1])
      })
      exited.then(() => reject(new Error(`The release did not start. Is it built in ${release}?`)))
    })
    const exchange = exchangeOver((path, init) => fetch(url + path, init))
    desk.setUpToken = () => /token=(\w+)/.exec(output)[1]
    desk.kill = () => child.kill('SIGKILL') && exited
    desk.signOn = (email) => signOn(url, email)
    desk.receiverUrl = receiver.url
    desk.untilDelivered = async (admin, { paused: _paused, ...hooks }) => {
      for (const id of Object.values(hooks))
        await until(async () =>
          (await admin.get(`/webhooks/${id}/deliveries`)).every(
            ({ attempts, response_status }) => attempts && response_status,
          ),
        )
    }
    /** A client whose every call names the status that it expects, so that nothing is recorded by mistake. */
    desk.client = (credential) => {
      const call =
        (method) =>
        async (status, path, body, { headers, varies } = {}) => {
          const request = { method, path, headers: { ...credential, ...headers }, body }
          const { answer, cookie } = await exchange(request)
          if (answer.status !== status) throw new Error(`${method} ${path} gave ${JSON.stringify(answer)}`)
          desk.log.push({ time: desk.time, request, varies, answer })
          desk.cookie = cookie
          return answer.body
        }
      return {
        get: (path, options) => call('get')(200, path, undefined, options),
        post: call('post'),
        put: call('put'),
        delete: call('delete'),
      }
    }
    return await work(desk)
  } finally {
    child.kill()
    await exited
  }
}

function dumpOf({ databaseUrl }) {
  const dump = execFileSync('pg_dump', ['--inserts', '--no-owner', '--no-privileges', databaseUrl]).toString()
  // Without comments and psql's own commands, so that any client can run it.
  return dump.replace(/^(--.*|\\(un)?restrict .*)?\n/gm, '')
}

for (const engine of ENGINES) {
  const storage = await newStorage(engine)
  try {
    const stored = await served(storage, fill)
    const fillMore = async (desk) => {
      stored.more = await fillOrders(desk, stored)
      if (engine === 'sqlite') await leaveStagedCodes(desk, storage, stored)
    }
    await served(storage, fillMore, { signsOn: true })
    if (engine === 'postgres') save('postgres.sql', dumpOf(storage))
    else save('sqlite.db.gz', gzipSync(readFileSync(join(storage.data, 'discount-desk.db'))))

    const log = await served(storage, (desk) => ask(desk, stored).then(() => desk.log))
    save(`${engine}.jsonl`, log.map((entry) => `${JSON.stringify(entry)}\n`).join(''))
    const exported = (path) => log.find(({ request }) => request.path === path).answer.body
    if (engine === 'sqlite') {
      save('codes.csv', exported('/discount-codes/export.csv'))
      save('redemptions.csv', exported('/redemptions/export.csv'))
    }
  } finally {
    await storage.remove()
  }
}

receiver.close()
await provider.stop()

const migrations = join(release, 'server/db/migrations')
const hashOf = (name) =>
  createHash('sha256')
    .update(readFileSync(join(migrations, name)))
    .digest('hex')
const hashes = Object.fromEntries(readdirSync(migrations).map((name) => [name, hashOf(name)]))
save('migrations.json', `${JSON.stringify(hashes, undefined, 2)}\n`)
