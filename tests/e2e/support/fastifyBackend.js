// The five routes on Fastify over node-postgres, with every default left as it is. Prints its port.
// Usage: DATABASE_URL=… TZ=Asia/Dhaka node fastifyBackend.js
import Fastify from 'fastify'
import pg from 'pg'

const COLUMNS = [
  ...['name', 'discount_code', 'discount_type', 'discount_amount_type', 'discount_value', 'discount_amount_cap'],
  ...['discount_number_cap', 'single_use_cap', 'duration_type', 'duration_value', 'expiration_date'],
  ...['companies', 'status'],
]
const PLACES = COLUMNS.map((_, index) => `$${index + 1}`)

const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL })
const rows = async (statement, values) => (await pool.query(statement, values)).rows
const valuesOf = (body) => COLUMNS.map((column) => body[column])

const app = Fastify()
app.get('/api/discount-codes', () => rows('select * from codes order by id'))
app.get('/api/discount-codes/:id', async ({ params }, reply) => {
  const [code] = await rows('select * from codes where id = $1', [params.id])
  return code ?? reply.callNotFound()
})
app.post('/api/discount-codes', async ({ body }, reply) => {
  const [code] = await rows(`insert into codes (${COLUMNS}) values (${PLACES}) returning *`, valuesOf(body))
  return reply.code(201).send(code)
})
app.put('/api/discount-codes/:id', async ({ body, params }) => {
  const statement = `update codes set (${COLUMNS}) = (${PLACES}) where id = $14 returning *`
  return (await rows(statement, [...valuesOf(body), params.id]))[0]
})
app.delete('/api/discount-codes/:id', async ({ params }, reply) => {
  await rows('delete from codes where id = $1', [params.id])
  return reply.code(204).send()
})
console.log(new URL(await app.listen({ port: 0, host: '127.0.0.1' })).port)
