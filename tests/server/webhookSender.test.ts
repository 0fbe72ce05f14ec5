// Every connection here is to the test's own receiver. Other addresses only go through the pure function.
import { describe, expect, onTestFinished, test } from 'vitest'
import { isPublicAddress } from '../../server/node/delivery/publicAddress'
import { createSender } from '../../server/node/delivery/webhookSender'
import { never, startReceiver, withStatus } from '../support/receiver'

describe('the address rule', () => {
  test('refuses what is private, loopback, link-local or no address, in every form', () => {
    const refused = `0.0.0.0 10.0.0.1 10.255.255.255 100.64.0.1 127.0.0.1 127.9.9.9 169.254.0.1 172.16.0.1 172.31.255.255
      192.0.0.1 192.168.1.1 198.18.0.1 224.0.0.1 255.255.255.255 :: ::1 0:0:0:0:0:0:0:1 fe80::1 fe80::1%eth0 fec0::1
      fc00::1 FD12::1 ff02::1 ::ffff:127.0.0.1 ::ffff:7f00:1 ::ffff:10.0.0.1 ::ffff:a9fe:1 ::127.0.0.1 ::ffff:0:10.0.0.1
      64:ff9b::10.0.0.1 64:ff9b:1::1 2002:7f00:1:: 2001::1 2001:db8::1 2600::1%1 localhost 127.1 010.0.0.1`
    expect(['', ...refused.split(/\s+/)].filter(isPublicAddress)).toEqual([])
  })

  test('allows public addresses, up to the edges of the private ranges', () => {
    const allowed = `9.255.255.255 11.0.0.0 100.63.255.255 100.128.0.0 126.255.255.255 128.0.0.0 169.253.255.255
      169.255.0.0 172.15.255.255 172.32.0.0 192.167.255.255 192.169.0.0 223.255.255.255 2001:200::1 2600::1
      ::ffff:11.0.0.1 64:ff9b::11.0.0.1`
    expect(allowed.split(/\s+/).filter((address) => !isPublicAddress(address))).toEqual([])
  })
})

async function setUp(options, answer) {
  const [receiver, sender] = [await startReceiver(answer), createSender(options)]
  onTestFinished(() => (sender.close(), receiver.close()))
  const send = (url = receiver.url) =>
    sender.send({ url, secrets: ['whsec_c2VjcmV0'], message_id: 'msg_1', body: '{}' })
  return { receiver, send }
}

describe('a try', () => {
  test('does not connect to loopback, by name or by any spelling of its address, unless that is allowed', async () => {
    const { receiver, send } = await setUp({ allowPrivate: false })
    for (const host of ['127.0.0.1', 'localhost', '2130706433', '0x7f.1', '[::ffff:127.0.0.1]'])
      for (const scheme of ['http', 'https'])
        expect(await send(`${scheme}://${host}:${receiver.port}`), host).toEqual({
          response_status: null,
          error: 'private_address',
        })
    expect(receiver.connections).toBe(0)
  })

  test('keeps the path and query, and sends the URL’s user and password as Basic', async () => {
    const { receiver, send } = await setUp({ allowPrivate: true })
    expect(await send(`http://me:50%25%@127.0.0.1:${receiver.port}/in?token=t`)).toEqual({
      response_status: 204,
      error: null,
    })
    expect(receiver.requests).toMatchObject([
      { url: '/in?token=t', headers: { authorization: `Basic ${btoa('me:50%%')}` } },
    ])
  })

  test('follows no redirect', async () => {
    const { receiver, send } = await setUp({ allowPrivate: true }, withStatus(307, { location: '/elsewhere' }))
    expect(await send()).toEqual({ response_status: 307, error: 'redirect' })
    expect(receiver.requests).toHaveLength(1)
  })

  test('ends on a receiver that is silent, or never finishes its reply', async () => {
    const { send } = await setUp({ allowPrivate: true, timeoutMs: 50 }, never)
    expect(await send()).toEqual({ response_status: null, error: 'timeout' })
    // With an hour to wait, only the limit on size can end this one.
    const endless = await setUp({ allowPrivate: true, timeoutMs: 3_600_000 }, (response) =>
      response.write(Buffer.alloc(100_000)),
    )
    expect(await endless.send()).toEqual({ response_status: 200, error: null })
  })

  test('tells a dropped connection from a failed handshake', async () => {
    const { receiver, send } = await setUp({ allowPrivate: true }, (response) => response.destroy())
    expect(await send()).toEqual({ response_status: null, error: 'connection' })
    expect(await send(`https://127.0.0.1:${receiver.port}`)).toEqual({ response_status: null, error: 'tls' })
  })
})
