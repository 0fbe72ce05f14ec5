import { unzipSync } from 'fflate'
import { Parser } from 'saxen'
import { FileProblem, MAX_UNPACKED_BYTES, MEGABYTE } from './table'

export interface XmlListeners {
  open?: (name: string, attribute: (name: string) => string | undefined) => void
  text?: (text: string) => void
  close?: (name: string) => void
  /** Asked between pieces of the part. True stops the reading. */
  isDone?: () => boolean
}

export type ReadPart = (path: string, listeners: XmlListeners) => void

const PIECE_BYTES = MEGABYTE / 4

const withoutPrefix = (name: string): string => name.slice(name.indexOf(':') + 1)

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
    throw new FileProblem(
      `This workbook unpacks to over ${MAX_UNPACKED_BYTES / MEGABYTE} MB. Split it into smaller files.`,
    )

  return (path, { open, text, close, isDone }) => {
    const [part] = Object.values(unzipSync(bytes, { filter: ({ name }) => name.toLowerCase() === path.toLowerCase() }))
    if (!part) return
    const parser = new Parser()
      .on('openTag', (name, attributes, decode) =>
        open?.(withoutPrefix(name), (wanted) => {
          const value = attributes()[wanted]
          return value && decode(value)
        }),
      )
      .on('text', (raw, decode) => text?.(decode(raw)))
      .on('cdata', (raw) => text?.(raw))
      .on('closeTag', (name) => close?.(withoutPrefix(name)))
    const decoder = new TextDecoder()
    for (let start = 0; start < part.length; start += PIECE_BYTES) {
      if (isDone?.()) return
      parser.write(decoder.decode(part.subarray(start, start + PIECE_BYTES), { stream: true }))
    }
    parser.end()
  }
}

/** Collects the text of a cell or a shared string, leaving out formulas and phonetic guides. */
export function textCollector(): Required<Omit<XmlListeners, 'isDone'>> & { take: () => string } {
  let collected = ''
  let isInText = false
  let isInGuide = false
  const mark = (name: string, isOpen: boolean): void => {
    if (name === 't' || name === 'v') isInText = isOpen
    if (name === 'rPh') isInGuide = isOpen
  }
  return {
    open: (name) => mark(name, true),
    close: (name) => mark(name, false),
    text: (text) => void (isInText && !isInGuide && (collected += text)),
    take() {
      const text = collected.replace(/_x([\dA-F]{4})_/gi, (_match, code: string) =>
        String.fromCharCode(parseInt(code, 16)),
      )
      collected = ''
      return text
    },
  }
}
