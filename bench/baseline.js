// The least that a redemption could do: a bare Hono route with one read, one update and one insert, committed durably.
import { join } from 'node:path'
import { serve } from '@hono/node-server'
import { DatabaseSync } from '@photostructure/sqlite'
import { Hono } from 'hono'
import pg from 'pg'

const { data, databaseUrl } = JSON.parse(process.argv[2] ?? '{}')
const SET_UP = `create table counters (id integer primary key, used integer not null);
  create table uses (order_id text primary key, counter integer not null);
  with recursive ids (id) as (select 0 union all select id + 1 from ids where id < 9999) insert into counters select id, 0 from ids`

/** @typedef {(id: number, orderId: string) => void | Promise<void>} Use */

/** @returns {Use} */
function onSqlite() {
  const db = new DatabaseSync(join(data, 'baseline.db'))
  db.exec(`pragma journal_mode = wal; pragma synchronous = full; ${SET_UP}`)
  const read = db.prepare('select used from counters where id = ?')
  const update = db.prepare('update counters set used = ? where id = ?')
  const insert = db.prepare('insert into uses values (?, ?)')
  return (id, orderId) => {
    db.exec('begin')
    update.run(read.get(id).used + 1, id)
    insert.run(orderId, id)
    db.exec('commit')
  }
}

/** @returns {Promise<Use>} */
async function onPostgres() {
  const pool = new pg.Pool({ connectionString: databaseUrl, max: 10 })
  await pool.query(SET_UP)
  return async (id, orderId) => {
    const client = await pool.connect()
    await client.query('begin')
    const { rows } = await client.query('select used from counters where id = $1 for update', [id])
    await client.query('update counters set used = $1 where id = $2', [rows[0].used + 1, id])
    await client.query('insert into uses values ($1, $2)', [orderId, id])
    await client.query('commit')
    client.release()
  }
}

const use = databaseUrl ? await onPostgres() : onSqlite()
const app = new Hono().post('/api/use', async (c) => {
  const { id, order_id } = await c.req.json()
  await use(id, order_id)
  return c.json({ id }, 201)
})
serve({ fetch: app.fetch, hostname: '127.0.0.1', port: 0 }, ({ port }) => process.send?.(port))
process.on('disconnect', () => process.exit())
