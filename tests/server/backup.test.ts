import { execFileSync } from 'node:child_process'
import { copyFileSync, mkdirSync, readdirSync, statSync, symlinkSync, truncateSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { checkPostgresDump, splitPassword } from '../../server/node/postgres/pgDump'
import { checkSqliteCopy } from '../../server/node/sqlite/sqliteCheck'
import { runCommand } from '../support/command'
import { administer } from '../support/storage'
import { ENGINES } from './support/api'
import { storeAdminKey } from './support/keys'
import { site } from './support/processes'

const written = ({ stdout }) => /^Wrote (.*)$/m.exec(stdout)[1]

describe.each(ENGINES)('backups on %s', (engine) => {
  test('keep the newest N, touch nothing else, and restore', async () => {
    const [{ storage }, other] = [await site(engine), await site(engine)]
    const key = await storeAdminKey(storage)
    const folder = join(storage.data, 'backups/')
    const backUp = (from, keep) => runCommand(from, ['backup', folder, '--keep', keep])
    const first = written(await backUp(storage, '2'))
    expect(basename(first)).toMatch(/^discount-desk-\d{4}-\d\d-\d\dT[\d-]{12}Z-\w{8}\.(db|dump)$/)
    expect(statSync(first).mode & 0o777).toBe(0o600)

    const dated = (year) => join(folder, basename(first).replace(/\d{4}/, year))
    const strangers = [join(folder, 'notes.txt'), join(folder, 'discount-desk.db'), `${dated(2001)}.gz`]
    for (const file of [...strangers, dated(2001), dated(2999)]) writeFileSync(file, '')
    mkdirSync(dated(2002))
    symlinkSync(strangers[0], dated(2003))
    const left = [...strangers, dated(2002), dated(2003)]
    const expectFiles = (...files) =>
      expect(readdirSync(folder).sort()).toEqual([...left, ...files].map((file) => basename(file)).sort())

    const second = written(await backUp(storage, '3'))
    expectFiles(first, second, dated(2999))
    const newest = written(await backUp(storage, '1'))
    expectFiles(newest)

    if (engine === 'sqlite') copyFileSync(newest, join(other.storage.data, 'discount-desk.db'))
    else execFileSync('pg_restore', ['--dbname', other.storage.databaseUrl, newest])
    expect((await (await other.serve()).client(key).get('/keys')).status).toBe(200)
    const ofOther = written(await backUp(other.storage, '1'))
    expectFiles(newest, ofOther)

    if (engine === 'sqlite') truncateSync(join(storage.data, 'discount-desk.db'))
    else await administer('drop table kysely_migration', storage.databaseUrl)
    expect(await backUp(storage, '1')).toMatchObject({ status: 1, stderr: expect.stringContaining('failed its check') })
    expectFiles(newest, ofOther)

    truncateSync(newest, statSync(newest).size - 5000)
    await expect(async () => (engine === 'sqlite' ? checkSqliteCopy : checkPostgresDump)(newest)).rejects.toThrow(
      /malformed|end of file/,
    )
  })
})

test.each([
  ['postgres://desk:p%40ss@db/desk?sslmode=require', 'postgres://desk@db/desk?sslmode=require', 'p@ss'],
  ['postgres://desk:a@b:c@db:5432/desk', 'postgres://desk@db:5432/desk', 'a@b:c'],
  ['postgres://desk@/desk?password=a%26b&host=/run', 'postgres://desk@/desk?host=/run', 'a&b'],
  ['postgres://desk@db:5432/desk', 'postgres://desk@db:5432/desk', undefined],
])('pg_dump is given %s without its password', (given, url, password) => {
  expect(splitPassword(given)).toEqual({ url, password })
})

test.each([
  ['postgresql+ssl://desk:sekrit@127.0.0.1:1/desk', 'must start with postgres://'],
  ["'postgres://desk:sekrit@127.0.0.1:1/desk'", 'must start with postgres://'],
  ['postgres://localhost:sekrit/sekrit@127.0.0.1:1/desk', 'Percent-encode'],
  ['postgres://localhost:sekrit#sekrit@127.0.0.1:1/desk', 'Percent-encode'],
])('every command refuses %s, and does not repeat it', async (databaseUrl, hint) => {
  const { data } = (await site('sqlite')).storage
  for (const command of [['backup', `${data}/copies/`], ['keys', 'list'], ['serve']]) {
    const { status, stdout, stderr } = await runCommand({ data, databaseUrl }, command)
    expect([status, stdout, stderr]).toEqual([1, '', expect.stringContaining(hint)])
    expect(stderr).not.toContain('sekrit')
  }
})

test('a database that cannot be opened is named', async () => {
  const { data } = (await site('sqlite')).storage
  const file = join(data, 'discount-desk.db')
  writeFileSync(file, 'These are notes, and were never a database.'.repeat(100))
  expect((await runCommand({ data }, ['serve'])).stderr).toContain(`${file} cannot be opened: file is not a database`)
  expect((await runCommand({ data: file }, ['serve'])).stderr).toContain(`at ${file}/discount-desk.db cannot be opened`)
})
