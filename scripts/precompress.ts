import { writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { brotliCompress, gzip } from 'node:zlib'
import type { Plugin } from 'vite'

const WORTH_COMPRESSING = 1024

/** Writes a .br and a .gz beside each asset, so that no server has to compress on a request. */
export const precompress = (): Plugin => ({
  name: 'precompress',
  async writeBundle({ dir = '' }, bundle) {
    const writes = Object.values(bundle).flatMap((file) => {
      const content = file.type === 'chunk' ? file.code : file.source
      if (!file.fileName.startsWith('assets/') || content.length < WORTH_COMPRESSING) return []
      const path = join(dir, file.fileName)
      return [
        promisify(brotliCompress)(content).then((packed) => writeFile(`${path}.br`, packed)),
        promisify(gzip)(content, { level: 9 }).then((packed) => writeFile(`${path}.gz`, packed)),
      ]
    })
    await Promise.all(writes)
  },
})
