// Serves a built app and a list of codes with gzip, as a team's five-route backend would.
import { once } from 'node:events'
import { existsSync, readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { extname, join } from 'node:path'
import { gzipSync } from 'node:zlib'

/** @type {Record<string, string>} */
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' }

/** @param {number} id */
const codeNumbered = (id) => ({
  id,
  name: `Campaign ${id}`,
  discount_code: `CODE${String(id).padStart(6, '0')}`,
  ...(id % 2
    ? { discount_type: 'onboarding', discount_amount_type: 'percentage', discount_value: 50, discount_amount_cap: 1000 }
    : { discount_type: 'early_access', discount_amount_type: 'fixed', discount_value: 300, discount_amount_cap: null }),
  discount_number_cap: 100,
  single_use_cap: 1,
  duration_type: null,
  duration_value: null,
  expiration_date: '2099-12-31',
  companies: [],
  status: 'Active',
  usage_count: 0,
  created_at: new Date(Date.UTC(2025, 0, 1) + id * 60_000).toISOString(),
})

/**
 * @param {string} dist
 * @param {number} codeCount
 */
export async function startBackend(dist, codeCount) {
  const codes = Array.from({ length: codeCount }, (_, index) => codeNumbered(index + 1))
  /** @type {Map<string, Buffer>} */
  const zippedFiles = new Map()

  /** @type {(path: string) => [status: number, type: string | undefined, zipped: Buffer | undefined]} */
  function answer(path) {
    if (path.startsWith('/api/')) {
      const found =
        path === '/api/discount-codes' ? codes : codes.find(({ id }) => path === `/api/discount-codes/${id}`)
      return [found ? 200 : 404, 'application/json', gzipSync(JSON.stringify(found ?? { message: 'Not found.' }))]
    }
    const file = join(dist, extname(path) && existsSync(join(dist, path)) ? path : 'index.html')
    if (!zippedFiles.has(file)) zippedFiles.set(file, gzipSync(readFileSync(file)))
    return [200, TYPES[extname(file)], zippedFiles.get(file)]
  }

  const server = createServer((request, response) => {
    const [status, type, zipped] = answer(new URL(request.url ?? '/', 'http://localhost').pathname)
    response.writeHead(status, { 'content-type': type, 'content-encoding': 'gzip' }).end(zipped)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const { port } = /** @type {import('node:net').AddressInfo} */ (server.address())
  return { url: `http://127.0.0.1:${port}/discount-codes`, close: () => server.close().closeAllConnections() }
}
