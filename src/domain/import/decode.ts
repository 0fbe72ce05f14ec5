import type { Message } from '../../i18n/message'
import { importMessage, rowNumber } from './messages'
import { FileProblem } from './table'

export interface Decoded {
  text: string
  note?: Message
}

const startsWith = (bytes: Uint8Array, ...start: number[]): boolean =>
  start.every((byte, index) => bytes[index] === byte)

export const isZip = (bytes: Uint8Array): boolean => startsWith(bytes, 0x50, 0x4b, 0x03, 0x04)

function utf16Kind(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, 0xff, 0xfe)) return 'utf-16le'
  if (startsWith(bytes, 0xfe, 0xff)) return 'utf-16be'
  // With no mark, it shows in the header: every other byte of Latin text is zero.
  const start = bytes.subarray(0, 400)
  const isZeroAt = (parity: number): boolean =>
    start.filter((byte, index) => byte === 0 && index % 2 === parity).length > start.length / 5
  if (isZeroAt(0) === isZeroAt(1)) return undefined
  return isZeroAt(1) ? 'utf-16le' : 'utf-16be'
}

function decodeStrictly(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes)
  } catch {
    return undefined
  }
}

function decodeAny(bytes: Uint8Array): Decoded {
  const utf16 = utf16Kind(bytes)
  const text = decodeStrictly(bytes, utf16 ?? 'utf-8')
  if (text !== undefined) return { text }
  if (utf16) throw new FileProblem(importMessage('importFile.badUtf16'))

  const lossy = new TextDecoder().decode(bytes)
  if (startsWith(bytes, 0xef, 0xbb, 0xbf) || /[\u0080-\ufffc]/.test(lossy)) {
    const line = lossy.slice(0, lossy.indexOf('\ufffd')).split('\n').length
    throw new FileProblem(importMessage('importFile.badUtf8', { line: rowNumber(line) }))
  }
  // As a stream, because otherwise some versions of Node decode it as Latin-1 and lose € and curly quotes.
  const western = new TextDecoder('windows-1252').decode(bytes, { stream: true })
  // Western words have an accent here and there. A run of them, or a byte that it lacks, is another script in its own code page.
  if (/[\u00a1-\uffff]{4}|[\u0080-\u009f\u0192]/.test(western))
    throw new FileProblem(importMessage('importFile.otherEncoding'))
  return { text: western, note: importMessage('importFile.readAsWestern') }
}

export function decodeText(bytes: Uint8Array): Decoded {
  if (startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0)) throw new FileProblem(importMessage('importFile.oldWorkbook'))
  const notText = new FileProblem(importMessage('importFile.notText'))
  if (startsWith(bytes, 0x25, 0x50, 0x44, 0x46) || (!utf16Kind(bytes) && bytes.subarray(0, 1000).includes(0)))
    throw notText
  const decoded = decodeAny(bytes)
  if (decoded.text.slice(0, 1000).includes('\0')) throw notText
  return decoded
}
