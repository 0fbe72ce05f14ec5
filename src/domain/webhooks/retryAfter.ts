/** A longer wait is more likely a mistake, such as a Unix time given as seconds. */
const LONGEST_SECONDS = 24 * 3600

/** In milliseconds, or NaN. All three forms of an HTTP date start with the weekday, and one leaves out its "GMT". */
function parseHttpDate(text: string): number {
  if (!/^(mon|tue|wed|thu|fri|sat|sun)/i.test(text)) return NaN
  return Date.parse(/:\d\d \d{4}$/.test(text) ? `${text} GMT` : text)
}

/**
 * The wait that a reply's Retry-After header asks for, if it asks for one. A date is measured from the reply's own
 * Date header where there is one, so that the receiver's clock need not agree with ours.
 */
export function retryAfterSeconds(headers: { 'retry-after'?: string; date?: string }, now: Date): number | undefined {
  const asked = headers['retry-after']?.trim() ?? ''
  const repliedAt = parseHttpDate(headers.date ?? '') || now.getTime()
  const seconds = /^\d+(\.\d+)?$/.test(asked) ? Number(asked) : (parseHttpDate(asked) - repliedAt) / 1000
  return seconds > 0 ? Math.min(seconds, LONGEST_SECONDS) : undefined
}
