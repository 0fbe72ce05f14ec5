import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { chmodSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { onTestFinished } from 'vitest'

const PGBOUNCER = ['pgbouncer', '/usr/sbin/pgbouncer'].find((path) => spawnSync(path, ['--version']).status === 0)

/** In CI, a missing PgBouncer fails its tests. */
export const testsPgBouncer = Boolean(PGBOUNCER || process.env.CI)

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return port
}

/** A real PgBouncer in front of a database, until the test ends. Gives the URL that goes through it. */
export async function pgBouncerFor(databaseUrl, mode, poolSize) {
  if (!PGBOUNCER) throw new Error('PgBouncer is not installed.')
  const { hostname, port, username, password } = new URL(databaseUrl)
  const [folder, listenPort] = [mkdtempSync(join(tmpdir(), 'pgbouncer-')), await freePort()]
  chmodSync(folder, 0o755)
  const settings = [
    '[databases]',
    `* = host=${hostname} port=${port || 5432} user=${username} ${password && `password=${password}`}`,
    '[pgbouncer]',
    'listen_addr = 127.0.0.1',
    `listen_port = ${listenPort}`,
    'unix_socket_dir =',
    'auth_type = any',
    `pool_mode = ${mode}`,
    `default_pool_size = ${poolSize}`,
  ]
  writeFileSync(join(folder, 'pgbouncer.ini'), settings.join('\n'))
  // It refuses to run as root.
  const asOther = process.getuid() === 0 ? ['--user', 'nobody'] : []
  const child = spawn(PGBOUNCER, [...asOther, join(folder, 'pgbouncer.ini')], { stdio: ['ignore', 'ignore', 'pipe'] })
  const closed = once(child, 'close')
  onTestFinished(async () => {
    child.kill('SIGKILL')
    await closed
    rmSync(folder, { recursive: true })
  })
  let log = ''
  await new Promise((resolve, reject) => {
    child.stderr.on('data', (chunk) => (log += chunk).includes('process up') && resolve(undefined))
    closed.then(() => reject(new Error(`PgBouncer stopped: ${log}`)))
  })
  return Object.assign(new URL(databaseUrl), { host: `127.0.0.1:${listenPort}` }).href
}
