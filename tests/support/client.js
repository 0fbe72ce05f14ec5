// @ts-nocheck: the benchmark borrows this from the tests, which are not type-checked.
/** A JSON client over any fetch. Each call gives { status, body, headers }. */
export function clientOf(send, headers = {}) {
  const call = (method) => async (path, body, more) => {
    const isRaw =
      body === undefined || typeof body === 'string' || body instanceof Uint8Array || body instanceof ReadableStream
    const response = await send(`/api${path}`, {
      method,
      headers: { 'content-type': 'application/json', ...headers, ...more },
      body: isRaw ? body : JSON.stringify(body),
      duplex: 'half',
    })
    const text = Buffer.from(await response.arrayBuffer()).toString()
    const isJson = response.headers.get('content-type')?.includes('json')
    return { status: response.status, body: isJson ? JSON.parse(text) : text, headers: response.headers }
  }
  return { get: call('GET'), post: call('POST'), put: call('PUT'), delete: call('DELETE') }
}

export const bearer = (key) => ({ authorization: `Bearer ${key}` })

export const totalOf = (reply) => Number(reply.headers.get('x-total-count'))

export const times = (count, make) => Promise.all(Array.from({ length: count }, (_, index) => make(index)))

/** How many replies have each status. */
export const tally = (replies) =>
  replies.reduce((counts, { status }) => ({ ...counts, [status]: (counts[status] ?? 0) + 1 }), {})
