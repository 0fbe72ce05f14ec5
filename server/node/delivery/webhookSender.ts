import type { LookupAddress } from 'node:dns'
import { lookup } from 'node:dns/promises'
import http from 'node:http'
import https from 'node:https'
import { isIP, type LookupFunction } from 'node:net'
import { unescape } from 'node:querystring'
import { Webhook } from 'standardwebhooks'
import { retryAfterSeconds } from '@/domain/webhooks/retryAfter'
import type { DeliveryError, Outcome } from '@/domain/webhooks/webhook'
import { version } from '../../../package.json'
import { TRY_SECONDS, type Lease } from '../../webhooks/queue'
import { isPublicAddress } from './publicAddress'

const MOST_REPLY_BYTES = 64 * 1024
// Under the 5 seconds after which many servers close an idle connection.
const IDLE_MS = 4000

export interface SenderOptions {
  allowPrivate: boolean
  timeoutMs?: number
}

export interface Sender {
  /** One try. It follows no redirect, and keeps nothing of the reply but its status and Retry-After. */
  send: (lease: Pick<Lease, 'url' | 'secrets' | 'message_id' | 'body'>) => Promise<Outcome>
  /** Ends every connection, and so every try. */
  close: () => void
}

class PrivateAddressError extends Error {}

/** The socket connects to exactly the addresses that were checked, so a name cannot change its answer in between. */
function checkedLookup(isAllowed: (address: string) => boolean): LookupFunction {
  // Look-ups share a few threads, which the many tries for one slow name would otherwise fill.
  const underWay = new Map<string, Promise<LookupAddress[]>>()
  return (host, { all }, done) => {
    const answer = underWay.get(host) ?? lookup(host, { all: true }).finally(() => underWay.delete(host))
    underWay.set(host, answer)
    answer.then(
      (found) => {
        if (!found[0] || !found.every(({ address }) => isAllowed(address))) done(new PrivateAddressError(), [])
        else if (all) done(null, found)
        else done(null, found[0].address, found[0].family)
      },
      (error: Error) => done(error, []),
    )
  }
}

function errorOf(error: NodeJS.ErrnoException): DeliveryError {
  if (error instanceof PrivateAddressError) return 'private_address'
  if (error.syscall === 'getaddrinfo') return 'unknown_host'
  return /CERT|TLS|SSL|EPROTO|UNABLE_TO_VERIFY/.test(error.code ?? '') ? 'tls' : 'connection'
}

function outcomeOf({ statusCode: status = 0, headers }: http.IncomingMessage): Outcome {
  if (status >= 200 && status < 300) return { response_status: status, error: null }
  return {
    response_status: status,
    error: status >= 300 && status < 400 ? 'redirect' : 'bad_status',
    retryAfterSeconds: retryAfterSeconds(headers, new Date()),
  }
}

function headersOf({ secrets, message_id, body }: Parameters<Sender['send']>[0]): http.OutgoingHttpHeaders {
  const now = new Date()
  return {
    'content-type': 'application/json',
    'content-length': Buffer.byteLength(body),
    'user-agent': `discount-desk/${version}`,
    'webhook-id': message_id,
    'webhook-timestamp': Math.floor(now.getTime() / 1000),
    'webhook-signature': secrets.map((secret) => new Webhook(secret).sign(message_id, now, body)).join(' '),
  }
}

export function createSender({ allowPrivate, timeoutMs = TRY_SECONDS * 1000 }: SenderOptions): Sender {
  const isAllowed = (address: string): boolean => allowPrivate || isPublicAddress(address)
  const settings = { keepAlive: true, timeout: IDLE_MS, lookup: checkedLookup(isAllowed) }
  const [plain, secure] = [new http.Agent(settings), new https.Agent(settings)]

  const send: Sender['send'] = (lease) =>
    new Promise((resolve) => {
      const url = new URL(lease.url)
      // An IP address is connected to with no look-up. URL has already put its other spellings into the usual one.
      const host = url.hostname.replace(/^\[|\]$/g, '')
      if (isIP(host) && !isAllowed(host)) return resolve({ response_status: null, error: 'private_address' })

      // Node's own reading of these throws on a stray percent sign.
      const auth = url.username || url.password ? `${unescape(url.username)}:${unescape(url.password)}` : undefined
      url.username = url.password = ''
      const [client, agent] = url.protocol === 'https:' ? [https, secure] : [http, plain]
      const request = client.request(url, { method: 'POST', agent, auth, headers: headersOf(lease) })

      let outcome: Outcome | undefined
      const timer = setTimeout(() => {
        outcome ??= { response_status: null, error: 'timeout' }
        request.destroy()
      }, timeoutMs)
      request.on('response', (response) => {
        outcome ??= outcomeOf(response)
        // Read only so that the connection can be used again.
        let bytes = 0
        response.on('data', (chunk: Buffer) => (bytes += chunk.length) > MOST_REPLY_BYTES && request.destroy())
      })
      request.on('error', (error) => (outcome ??= { response_status: null, error: errorOf(error) }))
      request.on('close', () => {
        clearTimeout(timer)
        resolve(outcome ?? { response_status: null, error: 'connection' })
      })
      request.end(lease.body)
    })

  return { send, close: () => [plain, secure].forEach((agent) => agent.destroy()) }
}
