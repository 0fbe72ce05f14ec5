import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { text } from 'node:stream/consumers'
import { Webhook } from 'standardwebhooks'
import type { OrderAppliedEvent, OrderRefundedEvent, OrderVoidedEvent } from './api.d.ts'

export type OrderEvent = OrderAppliedEvent | OrderRefundedEvent | OrderVoidedEvent

export interface Receiver {
  url: string
  /** The endpoint's secret. Until it is set, every delivery is refused. */
  secret: string
  /** By webhook-id, since an event can come twice. Keep these in your database. */
  events: Map<string, OrderEvent>
  /** Each order's latest event, by its order_id. A void can arrive before the event that it undoes. */
  latest: Map<string, OrderEvent>
  close: () => void
}

export async function startReceiver(): Promise<Receiver> {
  const server = createServer(async (request, response) => {
    try {
      // The signature is of the exact text, so nothing may parse it first.
      const body = await text(request)
      const event = new Webhook(receiver.secret).verify(body, request.headers as Record<string, string>) as OrderEvent
      receiver.events.set(String(request.headers['webhook-id']), event)
      // A test event is about no order.
      if (event.type.startsWith('order.')) {
        const known = receiver.latest.get(event.data.order_id)
        if (!known || event.sequence > known.sequence) receiver.latest.set(event.data.order_id, event)
      }
      response.writeHead(204).end()
    } catch {
      response.writeHead(400).end()
    }
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`
  const receiver: Receiver = { url, secret: '', events: new Map(), latest: new Map(), close: () => server.close() }
  return receiver
}
