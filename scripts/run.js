// What the npm scripts call, so that each works as the first command in a bare clone.
// Plain JavaScript, because nothing is installed yet.
import { build, isBuilt } from './build.js'
import { ensurePackages } from './packages.js'

/** @type {Record<string, () => unknown>} */
const tasks = {
  install: ensurePackages,
  build,
  'build-if-stale': () => isBuilt() || build(),
  /** Runs the command in this process, so that a signal sent to npm reaches the server. */
  async command() {
    ensurePackages()
    if (!isBuilt()) await build()
    process.argv.splice(2, 1)
    await import(new URL('../dist-server/main.js', import.meta.url).href)
  },
}

const task = tasks[process.argv[2] ?? '']
if (!task) throw new Error(`Name one of: ${Object.keys(tasks).join(', ')}.`)
await task()
