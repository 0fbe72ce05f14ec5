import { unzipSync } from 'fflate'
import { importMessage } from './messages'
import { FileProblem, MAX_UNPACKED_BYTES, MEGABYTE } from './table'
import { readXml, type XmlListeners } from './xml'

/** Says whether the part is there. */
export type ReadPart = (path: string, listeners: XmlListeners) => boolean

/** Part names ignore letter case and percent-encoding. Some zip tools write backslashes. */
const partName = (path: string): string =>
  path
    .replace(/(%[\da-f]{2})+/gi, decodeURIComponent)
    .replaceAll('\\', '/')
    .replace(/^\//, '')
    .toLowerCase()

/** Opens a workbook, after checking the sizes that it declares. No part is unpacked beyond its declared size. */
export function openParts(bytes: Uint8Array): ReadPart {
  let unpacked = 0
  unzipSync(bytes, {
    filter({ originalSize }) {
      unpacked += originalSize
      return false
    },
  })
  if (unpacked > MAX_UNPACKED_BYTES)
    throw new FileProblem(importMessage('importFile.unpacksTooLarge', { most: MAX_UNPACKED_BYTES / MEGABYTE }))

  return (path, listeners) => {
    const [part] = Object.values(unzipSync(bytes, { filter: ({ name }) => partName(name) === partName(path) }))
    if (part) readXml(part, listeners)
    return part !== undefined
  }
}

export interface Relationship {
  id?: string
  /** The last word of its URI, which transitional and strict workbooks share. */
  type?: string
  path: string
}

/** The parts that a part refers to. The package itself has the empty path. */
export function relationshipsOf(readPart: ReadPart, path: string): Relationship[] {
  const relationships: Relationship[] = []
  readPart(path.replace(/[^/]*$/, '_rels/$&.rels'), {
    open(name, attribute) {
      if (name !== 'Relationship' || attribute('TargetMode') === 'External') return
      const { pathname } = new URL(attribute('Target') ?? '', `file:///${path}`)
      relationships.push({ id: attribute('Id'), type: attribute('Type')?.split('/').at(-1), path: pathname.slice(1) })
    },
  })
  return relationships
}
