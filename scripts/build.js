// Builds the panel into dist/, the command into dist-server/, and `discount-desk/vue` into dist-vue/.
import { existsSync, readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { ensurePackages, root } from './packages.js'

const OUTPUTS = ['dist/index.html', 'dist-server/main.js', 'dist-vue/vue.js']
const SOURCE = /^(src|server|mocks|public|scripts|index\.html|package.*\.json|vite\..*|\.env.*)$/

/**
 * @param {string} path
 * @returns {number}
 */
function changedAt(path) {
  const stats = statSync(path)
  return Math.max(
    stats.mtimeMs,
    ...(stats.isDirectory() ? readdirSync(path).map((name) => changedAt(join(path, name))) : []),
  )
}

export function isBuilt() {
  const sources = readdirSync(root).filter((name) => SOURCE.test(name))
  const newest = Math.max(...sources.map((name) => changedAt(join(root, name))))
  return OUTPUTS.map((output) => join(root, output)).every((path) => existsSync(path) && changedAt(path) > newest)
}

export async function build() {
  ensurePackages()
  // Anything else would compile the development mocks in.
  process.env.NODE_ENV = 'production'
  const vite = await import('vite')
  // On standard error, because `npm pack` runs this and its own output is read by scripts.
  console.error('Building…')
  for (const config of ['vite.config.ts', 'vite.server.config.ts', 'vite.vue.config.ts'])
    await vite.build({ root, configFile: join(root, config), logLevel: 'warn' })
  console.error('Built the panel in dist/, the command in dist-server/ and the Vue module in dist-vue/.')
}
