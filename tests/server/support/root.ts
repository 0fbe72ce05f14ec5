import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync, statfsSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { onTestFinished } from 'vitest'

const isRoot = process.getuid?.() === 0

/** In CI, a test that needs root fails without it. */
export const testsAsRoot = process.platform === 'linux' && (isRoot || Boolean(process.env.CI))

/** Goes before a command that must run as root. */
export const AS_ROOT = isRoot ? [] : ['sudo', '--non-interactive']

/** Goes before a command that must obey a file's permissions, as root does not. */
export const AS_ORDINARY_USER = isRoot ? ['setpriv', '--bounding-set=-dac_override,-dac_read_search'] : []

export function runAsRoot(...command) {
  const [program, ...args] = [...AS_ROOT, ...command]
  execFileSync(program, args)
}

/** A file system of its own, until the test ends. */
export function smallDisk(megabytes) {
  const folder = mkdtempSync(join(tmpdir(), 'small-disk-'))
  runAsRoot('mount', '-t', 'tmpfs', '-o', `size=${megabytes}m`, 'tmpfs', folder)
  onTestFinished(() => {
    runAsRoot('umount', '--lazy', folder)
    rmSync(folder, { recursive: true })
  })
  const filler = join(folder, 'filler')
  return {
    folder,
    fill({ leavingBytes = 0 } = {}) {
      const { bavail, bsize } = statfsSync(folder)
      writeFileSync(filler, Buffer.alloc(bavail * bsize - leavingBytes))
    },
    free: () => rmSync(filler),
  }
}
