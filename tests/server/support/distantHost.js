// Loaded into a command with `node --import`. It makes localhost behave as a far host does when its second
// address has no route: the first address takes a second to connect, and the second fails at once.
// The first leads to 127.0.0.1, on the port in this module's URL.
import dns from 'node:dns'
import { once } from 'node:events'
import { syncBuiltinESMExports } from 'node:module'
import { connect, createServer } from 'node:net'
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads'

const ADDRESSES = [
  { address: '127.0.0.2', family: 4 },
  { address: '::1', family: 6 },
]
const port = Number(new URL(import.meta.url).searchParams.get('port'))

/** Accepts nothing at first. Linux drops a connection attempt while the queue is full, and repeats it after a second. */
function relayAfterPause() {
  const relay = createServer((near) => {
    const far = connect(port, '127.0.0.1')
    for (const socket of [near, far]) socket.on('error', () => {})
    near.pipe(far).pipe(near)
  })
  relay.listen({ host: '127.0.0.2', port, backlog: 1 }, () => {
    parentPort.postMessage('listening')
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 400)
  })
}

async function startRelay() {
  const worker = new Worker(new URL(import.meta.url), { workerData: 'relay', execArgv: [] })
  await once(worker, 'message')
  worker.unref()
  // A backlog of 1 holds two.
  for (let filled = 0; filled < 2; filled++) {
    const socket = connect(port, '127.0.0.2')
    await once(socket, 'connect')
    socket.end().unref()
  }
  return ADDRESSES
}

if (workerData === 'relay') relayAfterPause()
else if (isMainThread) {
  let starting
  const addresses = () => (starting ??= startRelay())
  const [lookup, lookupPromise] = [dns.lookup, dns.promises.lookup]
  dns.lookup = (host, ...rest) =>
    host === 'localhost' ? addresses().then((found) => rest.at(-1)(null, found)) : lookup(host, ...rest)
  dns.promises.lookup = (host, options) => (host === 'localhost' ? addresses() : lookupPromise(host, options))
  syncBuiltinESMExports()
}
