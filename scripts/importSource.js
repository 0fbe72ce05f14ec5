import { join } from 'node:path'
import { ensurePackages, root } from './packages.js'

/**
 * Imports one of the project's TypeScript files, which Node 20 cannot do by itself.
 * @param {string} path
 */
export async function importSource(path) {
  ensurePackages()
  const { loadConfigFromFile, runnerImport } = await import('vite')
  const loaded = await loadConfigFromFile({ command: 'serve', mode: 'production' }, join(root, 'vite.server.config.ts'))
  const { resolve, plugins } = loaded?.config ?? {}
  return (await runnerImport(join(root, path), { root, resolve, plugins })).module
}
