import { onTestFinished } from 'vitest'
import { spawnServer } from '../../support/command'
import { newStorage } from '../../support/storage'

/** An empty database, and a way to start servers on it. All of it goes when the test ends. */
export async function site(engine) {
  const storage = await newStorage(engine)
  const servers = []
  onTestFinished(async () => {
    await Promise.all(servers.map((server) => server.stop('SIGKILL')))
    await storage.remove()
  })
  async function serve(options) {
    const server = await spawnServer(storage, options)
    servers.push(server)
    return server
  }
  return { storage, serve }
}
