// @ts-nocheck: the tests are not type-checked.
import { once } from 'node:events'
import { createServer } from 'node:http'

/** A webhook receiver on loopback. It keeps what it is sent, and answers as `receiver.answer` does at the time. */
export async function startReceiver(answer = (response) => response.writeHead(204).end()) {
  const receiver = { requests: [], connections: 0, answer }
  const server = createServer((request, response) => {
    const chunks = []
    request.on('data', (chunk) => chunks.push(chunk))
    request.on('end', () => {
      const received = { url: request.url, headers: request.headers, body: Buffer.concat(chunks).toString() }
      receiver.requests.push(received)
      receiver.answer(response, received)
    })
  }).on('connection', () => receiver.connections++)
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const { port } = server.address()
  return Object.assign(receiver, {
    port,
    url: `http://127.0.0.1:${port}`,
    close() {
      server.close()
      server.closeAllConnections()
    },
  })
}

export const withStatus = (status, headers) => (response) => response.writeHead(status, headers).end()

export const never = () => {}
