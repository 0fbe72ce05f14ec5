import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { bearer, clientOf } from './client.js'

const COMMAND = 'dist-server/main.js'

const envFor = (storage) => ({ ...process.env, DATABASE_URL: storage.databaseUrl ?? '', TIME_ZONE: 'Asia/Dhaka' })

/** Runs the built command to its end. */
export const runCommand = (storage, args, input = '') =>
  new Promise((resolve) => {
    const options = { env: envFor(storage), maxBuffer: 1 << 30 }
    const child = execFile(
      process.execPath,
      [COMMAND, ...args, '--data', storage.data],
      options,
      (error, stdout, stderr) =>
        resolve({ status: error?.code ?? 0, stdout, stderr, lastLine: stdout.trimEnd().split('\n').at(-1) }),
    )
    child.stdin.end(input)
  })

export const createKey = async (storage, role = 'admin') =>
  (await runCommand(storage, ['keys', 'create', '--role', role, '--name', role])).lastLine

/** Starts the built server as a process of its own, on loopback. */
export async function spawnServer(storage, { port = 0, args = [], keepLog = true } = {}) {
  const child = spawn(process.execPath, [COMMAND, 'serve', '--port', String(port), '--data', storage.data, ...args], {
    env: envFor(storage),
    stdio: ['ignore', 'pipe', keepLog ? 'pipe' : 'ignore'],
  })
  const exited = once(child, 'exit')
  const server = { pid: child.pid, output: '', log: '' }
  child.stderr?.on('data', (chunk) => (server.log += chunk))
  const url = await new Promise((resolve, reject) => {
    child.stdout.on('data', (chunk) => {
      const found = /running at (\S+)/.exec((server.output += chunk))
      if (found) resolve(found[1])
    })
    exited.then(() => reject(new Error(`The server stopped: ${server.log}`)))
  })
  return Object.assign(server, {
    url,
    port: Number(new URL(url).port),
    setUpLink: /first admin: (\S+)/.exec(server.output)?.[1],
    client: (key) => clientOf((path, init) => fetch(url + path, init), key ? bearer(key) : {}),
    /** Gives the exit status. */
    async stop(signal = 'SIGTERM') {
      child.kill(signal)
      return (await exited)[0]
    },
  })
}
