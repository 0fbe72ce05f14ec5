import { Agent, request } from 'node:http'

const agent = new Agent({ keepAlive: true })

/** A client with less overhead than fetch, since it shares the machine with the server. Any refusal is thrown. */
export const sender = (url, key) => (path, body) =>
  new Promise((resolve, reject) => {
    const content = typeof body === 'string' ? body : body && JSON.stringify(body)
    const headers = { authorization: `Bearer ${key}`, 'content-type': 'application/json' }
    request(`${url}/api${path}`, { agent, headers, method: content ? 'POST' : 'GET' }, (response) => {
      const chunks = []
      response.on('data', (chunk) => chunks.push(chunk)).on('error', reject)
      response.on('end', () => {
        const text = Buffer.concat(chunks).toString()
        if (response.statusCode < 300) resolve({ text, total: Number(response.headers['x-total-count']) })
        else reject(new Error(`${path} answered ${response.statusCode}: ${text.slice(0, 300)}`))
      })
    })
      .on('error', reject)
      .end(content)
  })

export async function timed(work) {
  const start = performance.now()
  await work()
  return performance.now() - start
}

export const percentile = (values, share) => values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1]

/** The times of so many runs in a row, after a few to warm up. A slow case gets fewer runs. */
export async function samples(runs, work, { warmUp = 1, budgetMs = 3000 } = {}) {
  for (let run = 0; run < warmUp; run++) await work(runs + run)
  const times = []
  for (let spent = 0; times.length < runs && (spent < budgetMs || times.length < 3); spent += times.at(-1))
    times.push(await timed(() => work(times.length)))
  return times
}

/** Requests a second from 32 clients. */
export async function throughput(work, seconds) {
  const deadline = performance.now() + seconds * 1000
  let done = 0
  const client = async () => {
    for (; performance.now() < deadline; done++) await work()
  }
  const elapsed = await timed(() => Promise.all(Array.from({ length: 32 }, client)))
  return done / (elapsed / 1000)
}
