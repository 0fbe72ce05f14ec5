import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const root = fileURLToPath(new URL('..', import.meta.url))
/** @param {string} path */
const readJson = (path) => JSON.parse(readFileSync(join(root, path), 'utf8'))

/**
 * @param {string} name
 * @param {Record<string, { version: string }>} locked
 */
function isInstalled(name, locked) {
  const manifest = `node_modules/${name}/package.json`
  return existsSync(join(root, manifest)) && readJson(manifest).version === locked[`node_modules/${name}`]?.version
}

/** Installs the packages when any is missing, or is not the version in the lockfile. */
export function ensurePackages() {
  const { dependencies, devDependencies } = readJson('package.json')
  const { packages } = readJson('package-lock.json')
  if (Object.keys({ ...dependencies, ...devDependencies }).every((name) => isInstalled(name, packages))) return

  console.error('Installing packages…')
  // An outer `npm install --global` or `npm pack --dry-run` passes its flags down through the environment.
  const flags = '--include=dev --ignore-scripts --global=false --dry-run=false --no-audit --no-fund --loglevel=error'
  const { status } = spawnSync(`npm ci ${flags}`, { cwd: root, shell: true, stdio: ['ignore', 2, 2] })
  if (status !== 0) process.exit(status ?? 1)
}
