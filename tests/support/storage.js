// @ts-nocheck: the benchmark borrows this from the tests, which are not type-checked.
import { randomUUID } from 'node:crypto'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import pg from 'pg'

const POSTGRES = process.env.TEST_DATABASE_URL

export const ENGINES = POSTGRES ? ['sqlite', 'postgres'] : ['sqlite']

/** Runs SQL as PostgreSQL's administrator, and gives the rows. */
export async function administer(statement, databaseUrl = POSTGRES) {
  const client = new pg.Client(databaseUrl)
  await client.connect()
  return (await client.query(statement).finally(() => client.end())).rows
}

/** An empty database of its own, and a folder to go with it. */
export async function newStorage(engine = 'sqlite', createOptions = '') {
  const data = mkdtempSync(join(tmpdir(), 'discount-desk-'))
  const removeFolder = () => rmSync(data, { recursive: true, force: true })
  if (engine === 'sqlite') return { data, remove: async () => removeFolder() }

  const name = `test_${randomUUID().replaceAll('-', '')}`
  await administer(`create database ${name} ${createOptions}`)
  return {
    data,
    databaseUrl: Object.assign(new URL(POSTGRES), { pathname: name }).href,
    remove: () => administer(`drop database ${name} with (force)`).finally(removeFolder),
  }
}
