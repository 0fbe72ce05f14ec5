// Lets a bare clone run any npm script as its first command. Plain JavaScript, because nothing is installed yet.
import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const root = fileURLToPath(new URL('..', import.meta.url))
const readJson = (path) => JSON.parse(readFileSync(join(root, path), 'utf8'))

function isInstalled(name, locked) {
  const manifest = `node_modules/${name}/package.json`
  return existsSync(join(root, manifest)) && readJson(manifest).version === locked[`node_modules/${name}`]?.version
}

const { dependencies, devDependencies } = readJson('package.json')
const { packages } = readJson('package-lock.json')

if (!Object.keys({ ...dependencies, ...devDependencies }).every((name) => isInstalled(name, packages))) {
  console.error('Installing packages…')
  const { status } = spawnSync('npm ci --include=dev --no-audit --no-fund --loglevel=error', {
    cwd: root,
    shell: true,
    stdio: ['ignore', 2, 2],
  })
  process.exitCode = status ?? 1
}
