import { screen } from '@testing-library/dom'
import { HttpResponse, http } from 'msw'
import { beforeEach, describe, expect, test } from 'vitest'
import { listCodes } from '@/features/codes/api/discountCodes'
import { intro50, numbered } from '../support/codes'
import { backend, server } from './support/backend'
import { click, expectAlert, expectCodes, fillExample, openForm, openList, user } from './support/panel'

const SIZE = 3
const ELSEWHERE = 'http://backend.internal/v1/codes'

beforeEach(() => {
  backend.codes = [1, 2, 3, 4, 5, 6, 7].map((id) => intro50({ id, discount_code: `CODE${id}` }))
})

/** Serves the codes three at a time. `reply` gets a page's rows, its number from 1, and the next number or null. */
function pageWith(reply, pageOf = (query) => Number(query.get('page') ?? 1)) {
  server.use(
    http.get('/api/discount-codes', async ({ request }) => {
      const page = pageOf(new URL(request.url).searchParams)
      const body = await reply(backend.codes.slice((page - 1) * SIZE, page * SIZE), page, page < 3 ? page + 1 : null)
      return body instanceof Response ? body : HttpResponse.json(body)
    }),
  )
}

const linkTo = (next, name = 'page') => next && `${ELSEWHERE}?${name}=${next}`
const laravel = (data, page, next) => ({ data, links: { next: linkTo(next) }, meta: { current_page: page, total: 7 } })
const from = (name) => (query) => Number(query.get(name) ?? 1)

test.each([
  ['Laravel’s resources', laravel],
  [
    'Laravel’s paginator',
    (data, page, next) => ({ current_page: page, data, links: [], next_page_url: linkTo(next), total: 7 }),
  ],
  [
    'Laravel’s cursor',
    (data, _page, next) => ({ data, next_cursor: next, next_page_url: linkTo(next, 'cursor') }),
    from('cursor'),
  ],
  ['Django REST', (results, _page, next) => ({ count: 7, next: linkTo(next), results })],
  [
    'a Link header',
    (rows, _page, next) =>
      HttpResponse.json(rows, {
        headers: next ? { link: `<${linkTo(1)}>; rel="first", <${linkTo(next)}>; rel="next"` } : {},
      }),
  ],
  ['X-Total-Count', (rows) => HttpResponse.json(rows, { headers: { 'x-total-count': '7' } })],
  [
    'Spring',
    (content, page) => ({ content, number: page - 1, totalPages: 3, totalElements: 7 }),
    (query) => Number(query.get('page') ?? 0) + 1,
  ],
  ['page numbers alone', (items, page) => ({ items, meta: { currentPage: page, totalPages: 3 } })],
  [
    'an offset',
    (items, page) => ({ items, total: 7, offset: (page - 1) * SIZE }),
    (query) => query.get('offset') / SIZE + 1,
  ],
  ['a token', (items, _page, next) => ({ items, nextToken: next }), from('nextToken')],
  [
    'a slice',
    (content, page, next) => ({ content, number: page - 1, last: !next }),
    (query) => Number(query.get('page') ?? 0) + 1,
  ],
  ['a page size alone', (data, page) => ({ data, page, per_page: SIZE })],
  ['an envelope', (list) => ({ code: 0, data: { list, total: 7 } })],
  [
    'has_more',
    (data, _page, next) => ({ data, count: data.length, has_more: !!next }),
    (query) => query.get('starting_after') / SIZE + 1,
  ],
])('pages are followed to the end, on the API’s own host: %s', async (_name, reply, pageOf) => {
  pageWith(reply, pageOf)
  await openList()
  await screen.findByText('1–7 of 7')
  expect(screen.queryByRole('alert')).toBeNull()
  expect(backend.requests.filter(({ path }) => path.startsWith('/api/discount-codes'))).toHaveLength(3)
})

test('the first rows show at once, and say that they are a part', async () => {
  let release
  const released = new Promise((resolve) => (release = resolve))
  pageWith(async (...page) => (page[1] > 1 && (await released), laravel(...page)))
  await openList()
  await expectCodes(['CODE3', 'CODE2', 'CODE1'])
  await screen.findByText('Loaded 3 of 7 codes. The rest are on their way.')
  screen.getByText('1–3 of at least 3')

  await user.type(screen.getByLabelText(/^Search/), 'code7')
  expect(screen.queryByText('No matching discount codes found')).toBeNull()
  release()
  await expectCodes(['CODE7'])
  expect(screen.queryByText(/on their way/)).toBeNull()
})

test.each([
  [
    'a page fails',
    (...page) => (page[1] === 3 ? new HttpResponse(null, { status: 500 }) : laravel(...page)),
    'Only 6 of 7 codes could be loaded. The server had a problem.',
  ],
  ['the links loop', (data, page) => laravel(data, page, (page % 2) + 1), 'Only 6 of 7 codes could be loaded.'],
  [
    'a link has no query',
    () => ({ data: backend.codes.slice(0, 3), links: { next: '/codes/page/2' } }),
    'Only 3 of the codes could be loaded, and the server has more.',
  ],
  [
    'a code is deleted meanwhile',
    (data, page, next) => (page === 1 ? laravel(data, page, next) : { data: backend.codes.slice(4), total: 6 }),
    'Only 6 of 7 codes could be loaded.',
  ],
  ['the page is ignored', () => ({ data: backend.codes.slice(0, 3), total: 7 }), 'Only 3 of 7 codes could be loaded.'],
])('when %s, the list says how much it has, and Retry gets the rest', async (_name, reply, message) => {
  pageWith(reply)
  await openList()
  await expectAlert(message)
  pageWith(laravel)
  await click('Retry')
  await screen.findByText('1–7 of 7')
  expect(screen.queryByRole('alert')).toBeNull()
})

test('Select all and Export do not take a part for the whole', async () => {
  pageWith((...page) => (page[1] === 2 ? new HttpResponse(null, { status: 500 }) : laravel(...page)))
  await openList()
  await expectAlert('Only 3 of 7')
  await click('Export')
  await screen.findByText(/The download failed\. Only 3 of 7 codes could be loaded\./)

  await click('Select CODE1', 'checkbox')
  await click('Select all matching')
  await click('Delete')
  expect(await screen.findByRole('dialog')).toHaveAccessibleName('Delete the matching codes?')
  await expect.poll(() => screen.getByRole('dialog').textContent).toContain('Only 3 of 7 codes could be loaded.')
  expect(screen.queryByRole('button', { name: 'Yes, Delete' })).toBeNull()
})

test('a row that comes on two pages is listed once', async () => {
  pageWith((data, page, next) => laravel(page === 2 ? [backend.codes[2], ...data] : data, page, next))
  await openList()
  await screen.findByText('1–7 of 7')
})

test('following ends on a backend that never does', async () => {
  pageWith((_data, page) => ({ data: [intro50({ id: page })], links: { next: linkTo(page + 1) } }))
  await expect(listCodes()).rejects.toThrow('The panel reads at most 1000 pages.')
})

function listWith(reply) {
  server.use(http.get('/api/discount-codes', ({ request }) => reply(new URL(request.url).searchParams)))
}

describe('a wrong guess at the parameter', () => {
  const page = (skip) => HttpResponse.json({ total: 7, limit: 3, skip, data: backend.codes.slice(skip, skip + 3) })
  const takenForFilter = () => HttpResponse.json({ total: 0, limit: 3, skip: 0, data: [] })

  test.each([
    ['is taken for a filter', takenForFilter],
    ['is refused', () => HttpResponse.json({ message: 'validation failed' }, { status: 400 })],
  ])('that %s is followed by another', async (_name, answerWrongGuess) => {
    listWith((query) =>
      query.size === 0 || query.has('$skip') ? page(Number(query.get('$skip'))) : answerWrongGuess(),
    )
    await openList()
    await screen.findByText('1–7 of 7')
  })

  test('leaves the first total standing', async () => {
    listWith((query) => (query.size === 0 ? page(0) : takenForFilter()))
    await openList()
    await expectAlert('Only 3 of 7 codes could be loaded.')
    await expect(listCodes()).rejects.toThrow('Only 3 of 7')
  })
})

describe('a list that is cut with no total', () => {
  const thirtyFrom = (start) => HttpResponse.json(backend.codes.slice(start, start + 30))
  beforeEach(() => void (backend.codes = numbered(70)))

  test.each([
    ['skip', (query) => Number(query.get('skip'))],
    ['offset', (query) => Number(query.get('offset'))],
    ['pages from 0', (query) => query.get('page') * 30],
    ['pages from 1', (query) => ((query.get('page') ?? 1) - 1) * 30],
  ])('is read to its end by %s', async (_name, startOf) => {
    listWith((query) => thirtyFrom(startOf(query)))
    await openList()
    await screen.findByText('1–25 of 70')
  })

  test.each([
    ['oldest', () => thirtyFrom(0), 'NEW50'],
    ['newest', () => thirtyFrom(backend.codes.length - 30), 'CODE41'],
  ])('to its %s codes says so once one is missed, also after a reload', async (_name, reply, missed) => {
    listWith(reply)
    await openList()
    await openForm()
    await fillExample()
    await click('Create')
    const notice = `This list is partial: the server sends only 30 codes, and leaves out others, such as ${missed}.`
    await expectAlert(notice)
    await openList()
    await expectAlert(notice)
    await expect(listCodes()).rejects.toThrow(notice)
  })

  test('is not suspected where a colleague deleted one code and created another', async () => {
    backend.codes = numbered(30)
    await listCodes()
    backend.codes = numbered(31).slice(1)
    expect((await listCodes()).codes).toHaveLength(30)
  })
})
