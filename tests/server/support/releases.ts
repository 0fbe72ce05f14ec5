import { readFileSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished } from 'vitest'
import { createApp } from '../../../server/app'
import { openServices } from '../../../server/node/services'
import { keysAndCookies } from '../../../server/node/signIn/authentication'
import { flushRefusals } from '../../../server/refusals/refusalLog'
import { exchangeOver } from '../../releases/exchange'
import { clientOf } from '../../support/client'
import { restore } from '../../support/oldDatabases'
import { newStorage } from '../../support/storage'
import { holdingToDocument } from './description'

const FOLDER = 'tests/releases'

export const FORMATS = readdirSync(FOLDER).filter((name) => name.startsWith('format-'))

export const fixture = (format, name) => join(FOLDER, format, name)

export const recordingOf = (format, engine) =>
  readFileSync(fixture(format, `${engine}.jsonl`), 'utf8')
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line))

/** Today's app on a copy of the database that a release wrote, at the time at which that release was asked. */
export async function openRelease(format, engine) {
  const storage = await newStorage(engine)
  onTestFinished(() => storage.remove())
  await restore(format, storage)

  const recording = recordingOf(format, engine)
  let now = new Date(recording[0].time)
  const services = { ...(await openServices(storage, 'Asia/Dhaka')), clock: () => now }
  const faults = []
  const reportFault = (error) => faults.push(error)
  onTestFinished(async () => {
    await flushRefusals({ ...services, reportFault })
    await services.db.close()
    expect(faults).toEqual([])
  })

  const app = createApp({ ...services, authentication: keysAndCookies(services), reportFault })
  const send = holdingToDocument()(app.request)
  const exchange = exchangeOver(send)
  return {
    recording,
    db: services.db,
    admin: clientOf(send, recording.find(({ request }) => request.path === '/keys').request.headers),
    async replay({ time, request }) {
      now = new Date(time)
      return (await exchange(request)).answer
    },
  }
}
