// Holds what the tests send and get to openapi.json, the file from which users generate their clients.
import { readFileSync } from 'node:fs'
import Ajv from 'ajv/dist/2020'
import addFormats from 'ajv-formats'
import { expect, onTestFinished } from 'vitest'

const TEXT = readFileSync('openapi.json', 'utf8')

export const document = JSON.parse(TEXT)

/** The document lets a reply gain fields, but today's server must send none that it leaves out. */
function closing(key, value) {
  if (key === 'allOf') for (const part of value) delete part.additionalProperties
  return value?.type === 'object' && value.properties ? { additionalProperties: false, ...value } : value
}

/** Gives a function that says what is wrong with a value. Each schema is compiled when it is first needed. */
function checker(components, options) {
  const ajv = addFormats(new Ajv({ strict: false, validateSchema: false, ...options }))
  ajv.addSchema({ components }, 'document')
  const compiled = new Map()
  return (schema, value) => {
    if (!compiled.has(schema))
      compiled.set(schema, ajv.compile(JSON.parse(JSON.stringify(schema).replaceAll('"#/', '"document#/'))))
    const validate = compiled.get(schema)
    if (validate(value)) return []
    const { instancePath, message, params } = validate.errors[0]
    return [`${instancePath} ${message} ${JSON.stringify(params)}`.trim()]
  }
}

const closed = JSON.parse(TEXT, closing)
export const checkExactly = checker(closed.components)
const checkRequest = checker(document.components)
const checkText = checker(document.components, { coerceTypes: true })

const resolved = (part) =>
  part?.$ref
    ? part.$ref
        .split('/')
        .slice(1)
        .reduce((at, key) => at[key], closed)
    : part
const about = (subject, problems) => problems.map((problem) => `${subject} ${problem}`)

function operationAt(from, method, path) {
  const byId = (described) => new RegExp(`^${described.replace('{id}', '[^/]+')}$`).test(path)
  const described = from.paths[path] ?? from.paths[Object.keys(from.paths).find(byId)]
  return described?.[method === 'HEAD' ? 'get' : method.toLowerCase()]
}

const HEADERS = Object.keys(document.components.headers)
const UNROUTED = { 401: 'Unauthenticated', 403: 'CrossOrigin', 404: 'NotFound', 405: 'MethodNotAllowed' }

async function replyProblems(operation, method, response) {
  const { status, headers } = response
  const described = operation ? resolved(operation.responses[status]) : closed.components.responses[UNROUTED[status]]
  if (!described) return ['is not a listed status']

  const problems = HEADERS.flatMap((name) => {
    const header = resolved(described.headers?.[name])
    if (!headers.has(name)) return header?.required ? `lacks ${name}` : []
    return header ? about(name, checkText(header.schema, headers.get(name))) : `has ${name}, which is not listed`
  })
  if (!described.content) return (await response.clone().text()) ? [...problems, 'has a body'] : problems
  const type = headers.get('content-type')?.split(';')[0]
  if (!described.content[type]) return [...problems, `is ${type}`]
  if (type !== 'application/json' || method === 'HEAD') return problems
  return [...problems, ...about('reply', checkExactly(described.content[type].schema, await response.clone().json()))]
}

function requestProblems({ parameters = [], requestBody }, url, { headers, body }) {
  const sent = { query: url.searchParams, header: new Headers(headers) }
  const problems = parameters.flatMap(({ name, in: place, required, allowEmptyValue, schema }) => {
    const value = place === 'path' ? /\/(\d+)/.exec(url.pathname)?.[1] : sent[place].get(name)
    if (value == null || (value === '' && allowEmptyValue)) return required ? `accepted no ${name}` : []
    return about(`accepted ${name}, which`, checkText(schema, value))
  })
  if (requestBody?.required && !body) return [...problems, 'accepted no body']
  if (!requestBody || !body || typeof body !== 'string') return problems
  const { schema } = requestBody.content['application/json']
  return [...problems, ...about('accepted a body whose', checkRequest(schema, JSON.parse(body)))]
}

/** Where one exchange departs from the document. */
export async function departures(path, { method = 'GET', ...request }, response) {
  const url = new URL(path, 'http://desk')
  const operation = operationAt(closed, method, url.pathname)
  const problems = [
    ...(await replyProblems(operation, method, response)),
    ...(operation && response.ok ? requestProblems(operationAt(document, method, url.pathname), url, request) : []),
  ]
  return about(`${method} ${url.pathname} ${response.status}`, problems)
}

/** Gives a wrapper for a fetch. The test fails at its end, since many a test catches what a request throws. */
export function holdingToDocument() {
  const found = new Set()
  onTestFinished(() => expect([...found], 'Mend the route’s description, then `npm run openapi`').toEqual([]))
  return (send) => async (path, init) => {
    const response = await send(path, init)
    for (const departure of await departures(path, init, response)) found.add(departure)
    return response
  }
}
