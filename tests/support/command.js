// @ts-nocheck: the benchmark borrows this from the tests, which are not type-checked.
import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { bearer, clientOf } from './client.js'

const COMMAND = 'dist-server/main.js'

const envFor = (storage) => ({ ...process.env, DATABASE_URL: storage.databaseUrl ?? '', TIME_ZONE: 'Asia/Dhaka' })

/** A storage's `runWith` is a program and its arguments to put before the command, as `sudo` is. */
const commandLine = ({ runWith = [], data }, args) => [...runWith, process.execPath, COMMAND, ...args, '--data', data]

/** Runs the built command to its end. One that never ends is killed, and its status is the signal. */
export const runCommand = (storage, args, input = '') =>
  new Promise((resolve) => {
    const options = { env: envFor(storage), maxBuffer: 1 << 30, timeout: 80_000, killSignal: 'SIGKILL' }
    const [program, ...rest] = commandLine(storage, args)
    const child = execFile(program, rest, options, (error, stdout, stderr) =>
      resolve({
        status: error ? (error.code ?? error.signal) : 0,
        stdout,
        stderr,
        lastLine: stdout.trimEnd().split('\n').at(-1),
      }),
    )
    child.stdin.end(input)
  })

export const createKey = async (storage, role = 'admin') =>
  (await runCommand(storage, ['keys', 'create', '--role', role, '--name', role])).lastLine

/**
 * Starts the built server as a process of its own, on loopback. The signal kills it, even while it starts. `watch`
 * wraps its clients' fetch.
 */
export async function spawnServer(
  storage,
  { port = 0, args = /** @type {string[]} */ ([]), keepLog = true, logTo, signal, env, watch = (send) => send } = {},
) {
  const [program, ...rest] = commandLine(storage, ['serve', '--port', String(port), ...args])
  const child = spawn(program, rest, {
    env: { ...envFor(storage), ...env },
    stdio: ['ignore', 'pipe', logTo ?? (keepLog ? 'pipe' : 'ignore')],
  })
  signal?.addEventListener('abort', () => child.kill('SIGKILL'))
  // Not 'exit', which can come before the last of the log.
  const exited = once(child, 'close')
  const server = { pid: child.pid, output: '', log: '' }
  child.stderr?.on('data', (chunk) => (server.log += chunk))
  const url = await new Promise((resolve, reject) => {
    child.stdout.on('data', (chunk) => {
      const found = /running at (\S+)/.exec((server.output += chunk))
      if (found) resolve(found[1])
    })
    exited.then(() => reject(new Error(`The server stopped: ${server.log}`)))
  })
  const send = watch((path, init) => fetch(url + path, init))
  return Object.assign(server, {
    url,
    send,
    port: Number(new URL(url).port),
    setUpLink: /first admin: (\S+)/.exec(server.output)?.[1],
    client: (key) => clientOf(send, key ? bearer(key) : {}),
    closeLog: () => child.stderr.destroy(),
    /** Gives the exit status. */
    async stop(how = 'SIGTERM') {
      child.kill(how)
      return (await exited)[0]
    },
  })
}
