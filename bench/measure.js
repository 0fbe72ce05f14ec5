import { Agent, request } from 'node:http'

/** @typedef {(path: string, body?: string | object) => Promise<{ text: string, total: number }>} Send */
/** @typedef {() => Promise<unknown>} Work */
/** @typedef {Record<string, number>} Figures */

const agent = new Agent({ keepAlive: true })

/**
 * A client with less overhead than fetch, since it shares the machine with the server. Any refusal is thrown.
 * @type {(url: string, key?: string) => Send}
 */
export const sender = (url, key) => (path, body) =>
  new Promise((resolve, reject) => {
    const content = typeof body === 'string' ? body : body && JSON.stringify(body)
    const headers = { authorization: `Bearer ${key}`, 'content-type': 'application/json' }
    request(`${url}/api${path}`, { agent, headers, method: content ? 'POST' : 'GET' }, (response) => {
      /** @type {Buffer[]} */
      const chunks = []
      response.on('data', (chunk) => chunks.push(chunk)).on('error', reject)
      response.on('end', () => {
        const text = Buffer.concat(chunks).toString()
        if (Number(response.statusCode) < 300) resolve({ text, total: Number(response.headers['x-total-count']) })
        else reject(new Error(`${path} answered ${response.statusCode}: ${text.slice(0, 300)}`))
      })
    })
      .on('error', reject)
      .end(content)
  })

/**
 * Reads a file as it streams in, without keeping it.
 * @param {string} url
 * @param {string} key
 */
export async function countLines(url, key) {
  const response = await fetch(url, { headers: { authorization: `Bearer ${key}` } })
  if (!response.ok) throw new Error(`${url} answered ${response.status}.`)
  let lines = 0
  for await (const chunk of /** @type {AsyncIterable<Uint8Array>} */ (/** @type {unknown} */ (response.body)))
    for (let at = chunk.indexOf(10); at >= 0; at = chunk.indexOf(10, at + 1)) lines++
  return lines
}

/** @param {Work} work */
export async function timed(work) {
  const start = performance.now()
  await work()
  return performance.now() - start
}

/**
 * @param {number[]} values
 * @param {number} share
 */
export const percentile = (values, share) =>
  values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1] ?? NaN

/**
 * The times of so many runs in a row, after a few to warm up. A slow case gets fewer runs.
 * @param {number} runs
 * @param {(run: number) => Promise<unknown>} work
 */
export async function samples(runs, work, { warmUp = 1, budgetMs = 3000 } = {}) {
  for (let run = 0; run < warmUp; run++) await work(runs + run)
  /** @type {number[]} */
  const times = []
  for (let spent = 0; times.length < runs && (spent < budgetMs || times.length < 3); spent += times.at(-1) ?? 0)
    times.push(await timed(() => work(times.length)))
  return times
}

/**
 * Requests a second from 32 clients.
 * @param {Work} work
 * @param {number} seconds
 */
export async function throughput(work, seconds) {
  const deadline = performance.now() + seconds * 1000
  let done = 0
  const client = async () => {
    for (; performance.now() < deadline; done++) await work()
  }
  const elapsed = await timed(() => Promise.all(Array.from({ length: 32 }, client)))
  return done / (elapsed / 1000)
}
