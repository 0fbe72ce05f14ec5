import { writeSync } from 'node:fs'
import { pino, type Logger } from 'pino'

const WRITE_AT_BYTES = 4096
const WRITE_EVERY_MS = 200
const MOST_BYTES_HELD = 1 << 20

/** Only these: a driver's error can also carry the row that failed, or the connection's password. */
export const faultFields = (error: unknown): { error?: string; cause?: string } =>
  error instanceof Error
    ? { error: error.stack, cause: error.cause instanceof Error ? error.cause.message : undefined }
    : { error: String(error) }

/**
 * JSON lines on a file descriptor. pino's own destination ends the process when a write fails, as on a full disk.
 * This one holds what it can until writing works again, and then says how many lines it had to drop.
 */
export function openLog(fd: number, level: string): Logger {
  let held: Buffer[] = []
  let heldBytes = 0
  let isFailing = false
  let dropped = 0

  function flush(): void {
    let rest = Buffer.concat(held)
    try {
      while (rest.length > 0) rest = rest.subarray(writeSync(fd, rest))
    } catch {
      // There is nowhere to report this. The timer tries again.
    }
    held = [rest]
    heldBytes = rest.length
    isFailing = heldBytes > 0
    if (isFailing || dropped === 0) return
    const lines = dropped
    dropped = 0
    log.error({ lines }, 'log lines were dropped')
  }

  function write(line: string): void {
    if (heldBytes > MOST_BYTES_HELD) return void dropped++
    const bytes = Buffer.from(line)
    held.push(bytes)
    heldBytes += bytes.length
    if (heldBytes >= WRITE_AT_BYTES && !isFailing) flush()
  }

  const log = pino({ level, timestamp: pino.stdTimeFunctions.isoTime }, { write })
  setInterval(flush, WRITE_EVERY_MS).unref()
  process.on('exit', flush)
  return log
}
