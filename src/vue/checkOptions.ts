// Types do not stop a JavaScript host, or a value from its configuration, so each option is checked as well.
import { isRef } from 'vue'
import { isRecord } from '@/domain/shared/values'
import type { DiscountCodesApi, DiscountCodesOptions } from '@/options'

interface Rule {
  /** Completes "It must be …". */
  expected: string
  accepts: (value: unknown) => boolean
}

const isFunction = (value: unknown): boolean => typeof value === 'function'

function isTimeZone(timeZone: unknown): boolean {
  try {
    return typeof timeZone === 'string' && Boolean(new Intl.DateTimeFormat('en', { timeZone }))
  } catch {
    return false
  }
}

const text = (example: string): Rule => ({
  expected: `a string, such as '${example}'`,
  accepts: (value) => typeof value === 'string',
})

const callback = (example: string): Rule => ({ expected: `a function, such as ${example}`, accepts: isFunction })

const followed = (type: 'string' | 'boolean'): Rule => ({
  expected: `a ${type}, a ref or a getter`,
  accepts: (value) => typeof value === type || isRef(value) || isFunction(value),
})

const OPTION_RULES: Record<keyof DiscountCodesOptions, Rule> = {
  baseURL: {
    expected: "the address before /discount-codes, such as '/api'",
    accepts: (value) => typeof value === 'string' && !/\/discount-codes\/?$/.test(value),
  },
  headers: callback('() => ({ Authorization: token })'),
  withCredentials: followed('boolean'),
  onUnauthorized: callback("() => router.push('/login')"),
  can: {
    // A promise is truthy, so an async function would allow everything.
    expected: 'a function that returns true or false at once, and is not async',
    accepts: (value) => isFunction(value) && value?.constructor.name !== 'AsyncFunction',
  },
  locale: followed('string'),
  timeZone: { expected: "an IANA time zone, such as 'Asia/Dhaka'", accepts: isTimeZone },
  notify: callback('({ type, message }) => ElMessage({ type, message })'),
  searchCompanies: callback('(text, signal) => findCompanies(text, signal)'),
  companiesUrl: text('/api/companies'),
  api: { expected: 'an object with any of list, get, create, update and remove', accepts: isRecord },
  signInUrl: text('/login?next={return}'),
  shareUrl: text('https://shop.example/?code={code}'),
  deactivationChoice: { expected: 'true or false', accepts: (value) => typeof value === 'boolean' },
  saveMode: {
    expected: "'put', 'put-record' or 'patch'",
    accepts: (value) => value === 'put' || value === 'put-record' || value === 'patch',
  },
  requestTimeoutMs: { expected: 'a number above 0', accepts: (value) => typeof value === 'number' && value > 0 },
}

const API_RULES: Record<keyof DiscountCodesApi, Rule> = {
  list: callback('() => loadCodes()'),
  get: callback('(id) => loadCode(id)'),
  create: callback('(terms) => addCode(terms)'),
  update: callback('(id, terms) => saveCode(id, terms)'),
  remove: callback('(id) => deleteCode(id)'),
}

function checkAgainst(rules: Record<string, Rule>, given: object, prefix = ''): void {
  for (const [name, value] of Object.entries(given)) {
    const rule = Object.hasOwn(rules, name) ? rules[name] : undefined
    const known = Object.keys(rules).join(', ')
    if (!rule) throw new Error(`discount-desk: there is no option "${prefix}${name}". Use one of: ${known}.`)
    if (value !== undefined && !rule.accepts(value))
      throw new Error(`discount-desk: the option "${prefix}${name}" must be ${rule.expected}.`)
  }
}

export function checkOptions(options: unknown): void {
  if (!isRecord(options))
    throw new Error("discount-desk: pass an object of options, as in createDiscountCodes({ baseURL: '/api' }).")
  if (typeof options.use === 'function')
    throw new Error('discount-desk: call createDiscountCodes first, as in app.use(createDiscountCodes()).')
  checkAgainst(OPTION_RULES, options)
  if (isRecord(options.api)) checkAgainst(API_RULES, options.api, 'api.')
}
