import { ApiError } from '@/api/ApiError'
import { apiUrl } from '@/api/apiOrigin'
import { http } from '@/api/axiosClient'
import { requestCredentials } from '@/api/requestCredentials'
import { companyKey } from '@/domain/codes/companies'
import type { Suggestion } from '@/domain/shared/suggestions'
import { isRecord } from '@/domain/shared/values'
import { settings } from '@/settings'
import { throwIfRefusal } from '../envelope'
import type { CompanySource } from './CompanySource'

// The companies of a five-route backend, from `searchCompanies` or `companiesUrl`. Both can only search, so checking an
// id takes one search.

const MOST_CHECKED = 100
const CHECKS_AT_ONCE = 4

/** A reply of just this length may have been cut off before the id that was asked for. */
const USUAL_PAGE_SIZES = [5, 10, 15, 20, 25, 30, 50, 100]

function searchUrl(text: string): URL {
  const { companiesUrl } = settings
  const url = new URL(companiesUrl.replaceAll('{text}', encodeURIComponent(text)), location.origin)
  if (!companiesUrl.includes('{text}')) url.searchParams.set('q', text)
  return url
}

/** Not through `request`, because a 401 from a search must not send the admin away to sign in. */
async function fetchCompanies(text: string, signal: AbortSignal): Promise<unknown> {
  const url = searchUrl(text)
  if (url.origin === apiUrl('/').origin)
    return (await http.get<unknown>(url.href, { ...(await requestCredentials()), signal })).data
  // Credentials go only to the API's origin. Axios cannot leave out the cookies of the page's own.
  const response = await fetch(url, { credentials: 'omit', headers: { Accept: 'application/json' }, signal })
  if (!response.ok) throw new ApiError('server', {}, { status: response.status })
  return response.json()
}

function readCompany(row: unknown): Suggestion {
  const id = isRecord(row) && (row.company_id ?? row.id)
  const isId = (typeof id === 'string' && companyKey(id) !== '') || (typeof id === 'number' && Number.isSafeInteger(id))
  if (!isRecord(row) || !isId) throw new ApiError('unreadable')
  return { id, name: (typeof row.name === 'string' && row.name.trim()) || null }
}

function readCompanies(body: unknown): Suggestion[] {
  throwIfRefusal(body)
  const rows = isRecord(body) ? (body.data ?? body.results ?? body.items) : body
  if (!Array.isArray(rows)) throw new ApiError('unreadable')
  return rows.map(readCompany)
}

/** It gives up by itself, since `searchCompanies` may ignore its signal and never answer. */
async function askBackend(text: string, signal: AbortSignal): Promise<Suggestion[]> {
  signal.throwIfAborted()
  const stop = new AbortController()
  const abort = (): void => stop.abort()
  const timer = setTimeout(abort, settings.requestTimeoutMs)
  signal.addEventListener('abort', abort)
  const stopped = new Promise((_, reject) =>
    stop.signal.addEventListener('abort', () => reject(new ApiError('timeout'))),
  )
  try {
    return readCompanies(await Promise.race([(settings.searchCompanies ?? fetchCompanies)(text, stop.signal), stopped]))
  } finally {
    clearTimeout(timer)
    signal.removeEventListener('abort', abort)
  }
}

async function search(text: string, signal: AbortSignal): Promise<Suggestion[]> {
  const found = text ? await askBackend(text, signal) : []
  return [...new Map(found.map((company) => [companyKey(company.id), company])).values()]
}

async function lookUp(ids: readonly string[], signal: AbortSignal): Promise<Map<string, Suggestion | null>> {
  const answers = new Map<string, Suggestion | null>()
  const waiting = ids.slice(0, MOST_CHECKED)

  // Each of these stops at its first failure, so that a search which is down is not asked a hundred times.
  async function checkInTurn(): Promise<void> {
    for (let id = waiting.shift(); id !== undefined; id = waiting.shift()) {
      const found = await askBackend(id, signal)
      const company = found.find((candidate) => companyKey(candidate.id) === id)
      if (company || !USUAL_PAGE_SIZES.includes(found.length)) answers.set(id, company ?? null)
    }
  }
  await Promise.allSettled(Array.from({ length: CHECKS_AT_ONCE }, checkInTurn))
  return answers
}

/** Undefined if neither setting is given. */
export const ownCompanies = (): CompanySource | undefined =>
  settings.searchCompanies || settings.companiesUrl ? { search, lookUp } : undefined
