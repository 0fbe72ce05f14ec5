import { HttpResponse, http } from 'msw'
import { terms } from '../../support/codes'
import { server } from './backend'

export const TERM_NAMES = Object.keys(terms())

const ZEROS = { discount_amount_cap: 0, duration_value: 0, duration_type: '' }
const HOUR = 3_600_000
const dayOf = (value, hours = 0) => new Date(Date.parse(value.slice(0, 10)) + hours * HOUR).toISOString()

/** How the expiry column stores what it is sent, and how it shows what it has stored. */
const DATE_COLUMNS = {
  date: { store: (sent) => sent.slice(0, 10), show: (stored) => stored },
  dateShownInDhaka: { store: (sent) => sent.slice(0, 10), show: (stored) => dayOf(stored, -6) },
  dateShownInTokyo: { store: (sent) => sent.slice(0, 10), show: (stored) => dayOf(stored, -9) },
  dateShownForHttp: { store: (sent) => sent.slice(0, 10), show: (stored) => new Date(stored).toUTCString() },
  dateThatSlips: { store: (sent) => dayOf(sent, -24).slice(0, 10), show: (stored) => stored },
  instant: { store: (sent) => new Date(sent).toISOString(), show: (stored) => stored },
  instantCutToDay: { store: (sent) => dayOf(sent), show: (stored) => stored },
}
export const DATE_COLUMN_NAMES = Object.keys(DATE_COLUMNS)

/**
 * One code, at /api/discount-codes/1, on a backend with these habits. `state.stored` is what its database holds.
 *
 * - `update`: merge, replace, or reset (replace, with defaults for the backend's own fields)
 * - `unknownFields`: store, ignore or refuse
 * - `nulls`: keep, zero or refuse
 * - `reply`: record, echo or empty
 * - `drops` and `ignores`: a field that every write wipes, and one that no write changes
 */
export function useQuirkyBackend(record, quirks = {}) {
  const { update = 'merge', unknownFields = 'store', nulls = 'keep', reply = 'record', method = 'PUT' } = quirks
  const column = DATE_COLUMNS[quirks.dateColumn ?? 'date']
  const state = { stored: structuredClone(record), bodies: [] }
  let clock = Date.parse('2030-01-01T00:00:00Z')

  function shown() {
    const row = { ...state.stored }
    if (row.expiration_date) row.expiration_date = column.show(row.expiration_date)
    if (quirks.decimalsAsText && row.discount_value != null) row.discount_value = row.discount_value.toFixed(2)
    return row
  }

  function coerce(field, value) {
    if (value === null) return nulls === 'zero' ? (ZEROS[field] ?? null) : null
    if (field === 'expiration_date') return column.store(value)
    if (field === 'discount_value') return quirks.rounds ? Math.round(value) : Number(value)
    return field === 'name' && quirks.cutsNames ? value.slice(0, 8) : value
  }

  function refusalOf(body) {
    const unknown = Object.keys(body).find((field) => !TERM_NAMES.includes(field))
    if (unknown && unknownFields === 'refuse') return { message: 'body must NOT have additional properties' }
    const empty = Object.keys(body).find((field) => body[field] === null)
    return empty && nulls === 'refuse' ? { errors: { [empty]: ['must be string'] } } : undefined
  }

  async function write({ request }) {
    if (request.method !== method) return new HttpResponse(null, { status: 405 })
    const body = await request.json()
    state.bodies.push(body)
    if (refusalOf(body)) return HttpResponse.json(refusalOf(body), { status: 422 })

    const old = state.stored
    const accepted = Object.entries(body).filter(([field]) => unknownFields === 'store' || TERM_NAMES.includes(field))
    const base = { merge: old, replace: {}, reset: { usage_count: 0, stripe_coupon_id: null } }
    state.stored = {
      ...base[method === 'PATCH' ? 'merge' : update],
      ...Object.fromEntries(accepted.map(([field, value]) => [field, coerce(field, value)])),
      id: 1,
      updated_at: new Date((clock += 1000)).toISOString(),
    }
    if (quirks.drops) state.stored[quirks.drops] = null
    if (quirks.ignores) state.stored[quirks.ignores] = old[quirks.ignores]
    quirks.afterWrite?.(state.stored)
    if (reply === 'empty') return new HttpResponse(null, { status: 204 })
    return HttpResponse.json(reply === 'echo' ? { ...body, id: 1 } : shown())
  }

  server.use(
    http.get('/api/discount-codes', () => HttpResponse.json([shown()])),
    http.get('/api/discount-codes/1', () => HttpResponse.json(shown())),
    http.put('/api/discount-codes/1', write),
    http.patch('/api/discount-codes/1', write),
  )
  return state
}
