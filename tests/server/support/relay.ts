import { once } from 'node:events'
import { connect, createServer } from 'node:net'
import { onTestFinished } from 'vitest'

/**
 * A TCP relay on loopback, in front of a test's own database. While `isSilent`, every connection that sends anything
 * is dead for good: nothing passes, not even its closing. `cutsAtFirstQuery` drops new connections after their sign-in.
 */
export async function relayTo(databaseUrl) {
  const target = new URL(databaseUrl)
  const relay = { isSilent: false, cutsAtFirstQuery: false, databaseUrl: '' }
  const sockets = []
  const server = createServer({ allowHalfOpen: true, noDelay: true }, (near) => {
    const far = connect({ port: Number(target.port || 5432), host: target.hostname, noDelay: true })
    sockets.push(near, far)
    let isDead = false
    const passes = () => !(isDead ||= relay.isSilent)
    near.on('data', (chunk) => {
      if (relay.cutsAtFirstQuery && chunk.includes('select')) near.destroy()
    })
    for (const [from, to] of [
      [near, far],
      [far, near],
    ])
      from
        .on('data', (chunk) => passes() && !from.destroyed && to.write(chunk))
        .on('end', () => passes() && to.end())
        .on('close', () => passes() && to.destroy())
        .on('error', () => {})
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const dropAll = () => sockets.splice(0).forEach((socket) => socket.destroy())
  onTestFinished(() => {
    server.close()
    dropAll()
  })
  const url = Object.assign(new URL(databaseUrl), { host: `127.0.0.1:${server.address().port}` })
  return Object.assign(relay, { databaseUrl: url.href, dropAll })
}
