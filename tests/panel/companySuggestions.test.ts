import { screen, waitFor, within } from '@testing-library/dom'
import { HttpResponse, http } from 'msw'
import { describe, expect, test, vi } from 'vitest'
import { companiesHandler } from '../../mocks/companiesHandler'
import { intro50 } from '../support/codes'
import { backend, server, writes } from './support/backend'
import { click, field, fill, fillExample, openForm, useSettings, user } from './support/panel'

const COMPANIES = [
  { id: 'C1', name: 'Padma Traders' },
  { id: 'C2', name: 'Padma Textiles' },
  { id: 42, name: 'Meghna Rice, Oil & Salt' },
  { id: 'EU 7', name: 'তিতাস <b>বস্ত্রালয়</b>' },
]
const searchCompanies = async (text) =>
  COMPANIES.filter(({ id, name }) => `${name} ${id}`.toLowerCase().includes(text.toLowerCase()))

const tags = () =>
  screen.queryAllByRole('button', { name: /^Remove (?!all)/ }).map((button) =>
    [...button.parentElement.children]
      .map((part) => part.textContent)
      .join(' ')
      .trim(),
  )
const expectTags = (expected) => waitFor(() => expect(tags()).toEqual(expected))
const options = () =>
  within(
    screen.getByRole('listbox', { name: (_, list) => list.id === field('Companies').getAttribute('aria-controls') }),
  )
    .queryAllByRole('option')
    .map((option) => option.textContent)
const expectOptions = (expected) => waitFor(() => expect(options()).toEqual(expected))

async function savedCompanies() {
  await fillExample()
  await click('Create')
  await screen.findByRole('table', { name: 'Discount codes' })
  return writes()[0].body.companies
}

test('with no source of companies, the field is a plain box in which a space ends an id', async () => {
  await openForm()
  await user.type(screen.getByRole('textbox', { name: 'Companies' }), 'Padma Traders ')
  expect(tags()).toEqual(['Padma', 'Traders'])
  expect(screen.queryByRole('listbox')).toBeNull()
})

describe('with searchCompanies', () => {
  test('a name with a space is searched for, and chosen with the keyboard', async () => {
    useSettings({ searchCompanies })
    await openForm()
    const box = screen.getByRole('combobox', { name: 'Companies' })
    await user.type(box, 'padma t')
    await expectOptions(['Padma Traders C1', 'Padma Textiles C2'])
    expect(box).toHaveAttribute('aria-expanded', 'true')
    await user.keyboard('{ArrowDown}{ArrowDown}')
    expect(box).toHaveAttribute('aria-activedescendant', screen.getByRole('option', { selected: true }).id)
    await user.keyboard('{Enter}')
    expect(tags()).toEqual(['Padma Textiles C2'])
    expect(box).toHaveValue('')
    expect(box).toHaveAttribute('aria-expanded', 'false')
    expect(await savedCompanies()).toEqual(['C2'])
  })

  test('a chosen id keeps its type and its space, and a name stays text', async () => {
    useSettings({ searchCompanies })
    await openForm()
    await user.type(field('Companies'), 'Meghna Rice')
    await expectOptions(['Meghna Rice, Oil & Salt 42'])
    await user.keyboard(', Oil')
    await click('Meghna Rice, Oil & Salt 42', 'option')
    await user.keyboard('তিতাস')
    await click('তিতাস <b>বস্ত্রালয়</b> EU 7', 'option')
    expect(await savedCompanies()).toEqual([42, 'EU 7'])
  })

  test.each(['{Enter}', '{Tab}', ','])('a whole name and then %s is that company', async (key) => {
    useSettings({ searchCompanies })
    await openForm()
    await fill({ Companies: 'Padma Traders' })
    await expectOptions(['Padma Traders C1'])
    await user.keyboard(key)
    expect(tags()).toEqual(['Padma Traders C1'])
  })

  test('a typed id is never swapped for a suggestion that only starts like it', async () => {
    useSettings({ searchCompanies })
    await openForm()
    await user.type(field('Companies'), '4')
    await expectOptions(['Meghna Rice, Oil & Salt 42'])
    await user.keyboard('{Enter}')
    await expectTags(['4 Unknown'])
  })

  test.each(['C1, C9;C2', 'C1\nC9\nC2\n', 'C1 C9 C2'])(
    'in the pasted list %j, an unknown id is marked and kept',
    async (list) => {
      useSettings({ searchCompanies })
      await openForm()
      await fill({ Companies: list })
      await expectTags(['Padma Traders C1', 'C9 Unknown', 'Padma Textiles C2'])
      expect(screen.getByText(/^No company is known by the ID “C9”/)).toBeVisible()
      expect(await savedCompanies()).toEqual(['C1', 'C9', 'C2'])
    },
  )

  test.each([
    ['fails', () => Promise.reject(new Error('Down'))],
    ['never answers', () => new Promise(() => {})],
    ['answers with no list', async () => ({ message: 'Hello' })],
    ['answers with null', async () => null],
    ['answers with rows that have no id', async () => [{ key: 'C1', name: 'Padma Traders' }]],
  ])('a search that %s lets ids be typed, and marks none', async (_, broken) => {
    vi.spyOn(console, 'error').mockImplementation(() => {})
    let search = broken
    useSettings({ searchCompanies: (text) => search(text), requestTimeoutMs: 2000 })
    await openForm()
    await user.type(field('Companies'), 'C1')
    await screen.findAllByText('The search is not working. You can still type an ID.')
    await user.keyboard(' C9{Enter}')
    await screen.findByText(/^2 IDs have not been checked\./)
    expect(tags()).toEqual(['C1', 'C9'])

    search = searchCompanies
    await click('Check now')
    await expectTags(['Padma Traders C1', 'C9 Unknown'])
  })

  test('a slow reply never replaces a newer one', async () => {
    const replies = {}
    useSettings({ searchCompanies: (text) => new Promise((resolve) => (replies[text] = resolve)) })
    await openForm()
    await user.type(field('Companies'), 'P')
    await waitFor(() => expect(replies).toHaveProperty('P'))
    await user.keyboard('a')
    await waitFor(() => expect(replies).toHaveProperty('Pa'))
    replies.Pa([COMPANIES[0]])
    replies.P([COMPANIES[1]])
    await expectOptions(['Padma Traders C1'])
  })

  test('an id that a full page of other companies may have crowded out is not marked', async () => {
    useSettings({
      searchCompanies: async () => Array.from({ length: 10 }, (_, index) => ({ id: 10 + index, name: 'A' })),
    })
    backend.codes = [intro50({ companies: [1] })]
    await openForm(123)
    await screen.findByText(/^1 ID has not been checked\./)
    expect(tags()).toEqual(['1'])
  })

  test('a long list is checked a hundred ids at a time, and says so', async () => {
    const search = vi.fn(async (id) => (id === 'N99' ? [] : [{ id, name: 'Known' }]))
    useSettings({ searchCompanies: search })
    backend.codes = [intro50({ companies: Array.from({ length: 250 }, (_, index) => `N${index}`) })]
    await openForm(123)
    await screen.findByText(/^150 IDs have not been checked\./)
    expect(search).toHaveBeenCalledTimes(100)
    expect(tags().slice(29)).toEqual(['Known N29', 'N99 Unknown'])
  })
})

describe('with companiesUrl', () => {
  test.each([
    ['/api/companies', '/api/companies?q=padma+tr', 'Bearer abc'],
    ['https://crm.example/find?term={text}', '/find?term=padma%20tr', null],
  ])('%s is asked as %s, with the token %s', async (companiesUrl, path, authorization) => {
    useSettings({ companiesUrl, authTokenKey: 'token' })
    sessionStorage.setItem('token', 'abc')
    server.use(
      companiesHandler('/api/companies'),
      http.get('https://crm.example/find', ({ request }) =>
        HttpResponse.json({ data: request.credentials === 'omit' ? [{ id: 'COMP1005', name: 'Padma Traders' }] : [] }),
      ),
    )
    await openForm()
    await fill({ Companies: 'padma tr' })
    await expectOptions(['Padma Traders COMP1005'])
    expect(backend.requests.find((sent) => sent.path === path).headers.get('authorization')).toBe(authorization)
  })

  test.each([
    ['a 401', () => HttpResponse.json([], { status: 401 })],
    ['a web page', () => HttpResponse.html('<h1>Sign in</h1>')],
    ['a failure with status 200', () => HttpResponse.json({ success: false, data: [] })],
  ])('%s marks no id', async (_, reply) => {
    vi.spyOn(console, 'error').mockImplementation(() => {})
    useSettings({ companiesUrl: '/api/companies' })
    server.use(http.get('/api/companies', reply))
    backend.codes = [intro50({ companies: ['C1'] })]
    await openForm(123)
    await screen.findByText(/^1 ID has not been checked\./)
    expect(tags()).toEqual(['C1'])
    expect(screen.queryByRole('alert')).toBeNull()
  })
})
