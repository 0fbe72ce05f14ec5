import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { promisify, stripVTControlCharacters } from 'node:util'

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'))

// `npm run` passes its own project down through these.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_config_(local_)?prefix/.test(name)),
)

const npm = (cwd, ...args) =>
  promisify(execFile)('npm', [...args, '--loglevel=error'], { cwd, env }).catch((error) => {
    throw new Error(error.message + error.stdout)
  })

/** Packs a copy with no scripts, because `prepare` would rebuild dist/ under the other tests. */
async function pack(folder) {
  const { scripts, ...manifest } = readJson('package.json')
  for (const path of manifest.files) cpSync(path, join(folder, path), { recursive: true })
  writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest))
  return join(folder, (await npm(folder, 'pack')).stdout.trim())
}

/** examples/host-app outside the checkout, with the packed tarball installed, type-checked and built. */
export async function installHostApp(versions = {}) {
  const scratch = mkdtempSync(join(tmpdir(), 'host-app-'))
  const folder = join(scratch, 'host')
  cpSync('examples/host-app', folder, { recursive: true })
  const manifest = readJson(join(folder, 'package.json'))
  Object.assign(manifest.dependencies, versions)
  writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest))
  const tarball = await pack(join(scratch, 'package'))
  await npm(folder, 'install', tarball, '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund')
  await npm(folder, 'run', 'build')

  const servers = []
  return {
    folder,
    /** Starts `vite dev` or `vite preview`, and gives its address. */
    async serve(command) {
      const args = ['node_modules/vite/bin/vite.js', command, '--host', '127.0.0.1', '--port', '0']
      const server = spawn(process.execPath, args, { cwd: folder, stdio: ['pipe', 'pipe', 'inherit'] })
      servers.push(server)
      for await (const chunk of server.stdout.iterator({ destroyOnReturn: false })) {
        const [url] = /http:\/\/127\.0\.0\.1:\d+/.exec(stripVTControlCharacters(String(chunk))) ?? []
        if (url) return url
      }
      throw new Error(`vite ${command} ended before it served anything.`)
    },
    async remove() {
      await Promise.all(servers.map((server) => server.kill('SIGKILL') && once(server, 'exit')))
      rmSync(scratch, { recursive: true, force: true })
    },
  }
}
