import { execFile } from 'node:child_process'
import { devNull } from 'node:os'
import { unescape } from 'node:querystring'
import { promisify } from 'node:util'

async function run(program: string, args: string[], env: NodeJS.ProcessEnv = process.env): Promise<string> {
  try {
    return (await promisify(execFile)(program, args, { env, maxBuffer: 1 << 26 })).stdout
  } catch (cause) {
    const { code, stderr } = cause as NodeJS.ErrnoException & { stderr?: string }
    const missing = `${program} was not found. Install PostgreSQL’s client programs, no older than its server.`
    throw new Error(code === 'ENOENT' ? missing : stderr?.trim() || `${program} failed.`, { cause })
  }
}

/** Every user of a machine can read a program's arguments, so the password must leave the URL. */
export function splitPassword(databaseUrl: string): { url: string; password?: string } {
  // Not `new URL`, which refuses the empty host of a URL that names a socket.
  const [, address = '', query = ''] = /^([^?]*)\??(.*)$/s.exec(databaseUrl) ?? []
  const [, start = address, inAddress, end = ''] = /^(\w+:\/\/[^:/]*):([^/]*)(@.*)$/s.exec(address) ?? []
  const kept = query.split('&').filter((pair) => pair && !pair.startsWith('password='))
  return {
    url: start + end + (kept.length > 0 ? `?${kept.join('&')}` : ''),
    password: new URLSearchParams(query).get('password') ?? (inAddress && unescape(inAddress)),
  }
}

export async function dumpPostgres(databaseUrl: string, target: string): Promise<void> {
  const { url, password = process.env.PGPASSWORD } = splitPassword(databaseUrl)
  const args = ['--format', 'custom', '--no-password', '--file', target, '--dbname', url]
  await run('pg_dump', args, { ...process.env, PGPASSWORD: password })
}

/** Unpacks the whole archive, which finds one that is cut short or damaged. */
export async function checkPostgresDump(file: string): Promise<void> {
  if (!/ TABLE DATA .* kysely_migration /.test(await run('pg_restore', ['--list', file])))
    throw new Error('It holds no Discount Desk database.')
  await run('pg_restore', ['--file', devNull, file])
}
