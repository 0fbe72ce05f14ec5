import { codeNumbered } from './data.js'
import { percentile, samples } from './measure.js'

/** @import { Send } from './measure.js' */
/** @typedef {[name: string, measure: () => Promise<number>]} Case */

const SORTS = ['created_at', 'name', 'discount_code', 'usage_count', 'expiration_date'].flatMap((field) => [
  field,
  `-${field}`,
])
const FILTERS = [
  '',
  ...['onboarding', 'early_access', 'introductory_period'].map((type) => `type=${type}`),
  ...['active', 'scheduled', 'used_up', 'expired', 'inactive', 'expiring', 'nearly_used_up'].map(
    (state) => `state=${state}`,
  ),
  ...['admin', 'batch', 'import', 'api'].map((source) => `source=${source}`),
  'batch_id=2',
]

/** @type {(send: Send, runs: number, queryOf: (run: number) => string) => Promise<number>} */
const p95 = async (send, runs, queryOf) =>
  percentile(await samples(runs, (run) => send(`/discount-codes?page=1&${queryOf(run)}`), { budgetMs: 500 }), 0.95)

/** @param {Case[]} cases */
async function worst(cases) {
  /** @type {[string, number][]} */
  const times = []
  for (const [name, measure] of cases) times.push([name, await measure()])
  times.sort((a, b) => b[1] - a[1])
  console.error(
    '    slowest:',
    times
      .slice(0, 4)
      .map(([name, ms]) => `${name} ${ms.toFixed(0)} ms`)
      .join(', '),
  )
  return times[0]?.[1] ?? NaN
}

/**
 * p95 of the first page. Each figure is that of the slowest case of its kind.
 * @param {Send} send
 * @param {number} imported
 */
export async function measureLists(send, imported) {
  const pairs = FILTERS.flatMap((filter) => SORTS.map((sort) => `${filter}&sort=${sort}`))
  /** @param {number} run */
  const someCode = (run) => codeNumbered((run * 7919) % imported)
  /** @type {Record<string, (run: number) => string>} */
  const narrow = {
    'a whole code': someCode,
    'three characters': (run) => someCode(run).slice(-3),
    'a name': (run) => `launch ${100 + run}`,
    'no match': (run) => `qqq${run}`,
  }
  const broad = ['dhaka', 'fly', 'fly2-', 'run 2']
  /** @type {(name: string, queryOf: (run: number) => string) => Case} */
  const search = (name, queryOf) => [name, () => p95(send, 20, queryOf)]

  return {
    'First page, slowest sort and filter (ms)': await worst(pairs.map((query) => search(query, () => query))),
    'Search for a code or a name (ms)': await worst(
      Object.entries(narrow).map(([name, textOf]) => search(name, (run) => `q=${textOf(run)}`)),
    ),
    'Broad search, as the panel asks (ms)': await worst(
      broad.map((text) => search(text, () => `q=${text}&count_limit=1000`)),
    ),
    'Broad search, sorted by name (ms)': await worst(
      broad.map((text) => search(text, () => `q=${text}&count_limit=1000&sort=name`)),
    ),
    'Broad search, counted exactly (ms)': await worst(broad.map((text) => search(text, () => `q=${text}`))),
  }
}
