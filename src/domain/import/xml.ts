import { Parser } from 'saxen'
import { MEGABYTE } from './table'

export type ReadAttribute = (name: string) => string | undefined

/** Hears only of a workbook's own elements, by their local names. A relationship's id is the attribute `r:id`. */
export interface XmlListeners {
  open?: (name: string, attribute: ReadAttribute) => void
  text?: (text: string) => void
  close?: (name: string) => void
  /** Asked between pieces of the part. True stops the reading. */
  isDone?: () => boolean
}

const PIECE_BYTES = MEGABYTE / 4

// ECMA-376 has a transitional and a strict name for each. Some small writers declare no namespace at all.
const OWN_NAMESPACES = new Set([
  '',
  'http://schemas.openxmlformats.org/spreadsheetml/2006/main',
  'http://purl.oclc.org/ooxml/spreadsheetml/main',
  'http://schemas.openxmlformats.org/package/2006/relationships',
])
const RELATIONSHIPS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships'
const RELATIONSHIP_NAMESPACES = [RELATIONSHIPS, 'http://purl.oclc.org/ooxml/officeDocument/relationships']
const COMPATIBILITY = 'http://schemas.openxmlformats.org/markup-compatibility/2006'

interface Element {
  name: string
  /** By prefix. */
  namespaces: Map<string, string>
  isOwn: boolean
  /** Part of some program's extension, which a reader that does not know it must pass over. */
  isForeign: boolean
}

const DOCUMENT: Element = { name: '', namespaces: new Map([['r', RELATIONSHIPS]]), isOwn: false, isForeign: false }

function splitName(name: string): [prefix: string, local: string] {
  const colon = name.indexOf(':')
  return colon < 0 ? ['', name] : [name.slice(0, colon), name.slice(colon + 1)]
}

function elementIn(parent: Element, tag: string, attributes: Record<string, string>): Element {
  let { namespaces } = parent
  for (const key in attributes)
    if (key.startsWith('xmlns')) namespaces = new Map(namespaces).set(key.slice('xmlns:'.length), attributes[key] ?? '')
  const [prefix, name] = splitName(tag)
  const namespace = namespaces.get(prefix) ?? prefix
  const isOwn = !parent.isForeign && OWN_NAMESPACES.has(namespace)
  const leadsToFallback = !parent.isForeign && namespace === COMPATIBILITY && name !== 'Choice'
  return { name, namespaces, isOwn, isForeign: !isOwn && !leadsToFallback }
}

const relationshipKey = ({ namespaces }: Element, attributes: Record<string, string>): string =>
  Object.keys(attributes).find((key) => {
    const [prefix, name] = splitName(key)
    return prefix && name === 'id' && RELATIONSHIP_NAMESPACES.includes(namespaces.get(prefix) ?? '')
  }) ?? ''

const NAMED_CHARACTERS: Record<string, string> = { amp: '&', apos: "'", gt: '>', lt: '<', quot: '"' }
const REFERENCE = /&(?:#x([\da-f]+)|#(\d+)|(amp|apos|gt|lt|quot));/gi
const LAST_CODE_POINT = 0x10ffff

/** The parser's own decoder keeps only 16 bits of a character, which turns an emoji into something else. */
const decodeReferences = (raw: string): string =>
  raw.replace(REFERENCE, (reference: string, hex?: string, decimal?: string, name?: string): string => {
    if (name) return NAMED_CHARACTERS[name.toLowerCase()] ?? reference
    const codePoint = hex ? parseInt(hex, 16) : Number(decimal)
    return codePoint <= LAST_CODE_POINT ? String.fromCodePoint(codePoint) : '\ufffd'
  })

export function readXml(bytes: Uint8Array, { open, text, close, isDone }: XmlListeners): void {
  const ancestors: Element[] = []
  let current = DOCUMENT
  const parser = new Parser()
    .on('openTag', (tag, readAttributes) => {
      const attributes = readAttributes()
      ancestors.push(current)
      current = elementIn(current, tag, attributes)
      if (current.isOwn)
        open?.(current.name, (wanted) => {
          const value = attributes[wanted === 'r:id' ? relationshipKey(current, attributes) : wanted]
          return value && decodeReferences(value)
        })
    })
    .on('text', (raw) => current.isOwn && text?.(decodeReferences(raw)))
    .on('cdata', (raw) => current.isOwn && text?.(raw))
    .on('closeTag', () => {
      if (current.isOwn) close?.(current.name)
      current = ancestors.pop() ?? DOCUMENT
    })
  const decoder = new TextDecoder(bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8')
  for (let start = 0; start < bytes.length; start += PIECE_BYTES) {
    if (isDone?.()) return
    parser.write(decoder.decode(bytes.subarray(start, start + PIECE_BYTES), { stream: true }))
  }
  parser.end()
}

export const isTrue = (attribute?: string): boolean => attribute === '1' || attribute === 'true'
