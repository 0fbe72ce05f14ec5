import { HttpResponse, delay, http, type RequestHandler } from 'msw'
import { readJson, writeJson } from '@/browserStorage'

export const SCENARIOS = {
  normal: 'Sample data',
  empty: 'Empty',
  slow: 'Slow',
  failing: 'Failing',
  large: '10,000 codes',
} as const

export type Scenario = keyof typeof SCENARIOS

/** Slow and failing are ways of answering; they use the sample data. */
export type DataSet = 'normal' | 'empty' | 'large'

export interface MockProfile {
  handlers: RequestHandler[]
  resetData: () => void | Promise<void>
}

export const STORAGE_PREFIX = 'discount-desk:mock:'
export const LARGE_COUNT = 10_000
const SLOW_MS = 2500

export function currentScenario(): Scenario {
  const stored = readJson('localStorage', `${STORAGE_PREFIX}scenario`)
  return typeof stored === 'string' && Object.hasOwn(SCENARIOS, stored) ? (stored as Scenario) : 'normal'
}

export const chooseScenario = (scenario: string): boolean =>
  writeJson('localStorage', `${STORAGE_PREFIX}scenario`, scenario)

export const dataSetOf = (scenario: Scenario): DataSet =>
  scenario === 'empty' || scenario === 'large' ? scenario : 'normal'

/** Goes before the other handlers. When it returns nothing, MSW carries on to them. */
export const scenarioHandler = (baseUrl: string): RequestHandler =>
  http.all(`${baseUrl}/*`, async ({ request }) => {
    if (new URL(request.url).pathname.endsWith('/meta')) return
    if (currentScenario() === 'slow') await delay(SLOW_MS)
    if (currentScenario() === 'failing') return HttpResponse.json({ message: 'Mock failure.' }, { status: 500 })
  })
