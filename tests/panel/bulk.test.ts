import { screen, waitFor } from '@testing-library/dom'
import { HttpResponse, http } from 'msw'
import { expect, test } from 'vitest'
import { numbered } from '../support/codes'
import { backend, server, writes } from './support/backend'
import { useFullBackend } from './support/fullBackend'
import {
  click,
  clickInDialog,
  dialog,
  expectCodes,
  expectError,
  field,
  fill,
  openList,
  openPanel,
  user,
} from './support/panel'

async function confirm(title, button) {
  await screen.findByRole('dialog', { name: title })
  await clickInDialog(button)
}

test('setting the expiry checks the date, and changes nothing else about each code as it is now', async () => {
  await openList()
  await user.click(field('Select this page'))
  backend.codes[0].name = 'Renamed meanwhile'
  await click('Set expiry')
  await dialog()
  await fill({ 'Expiration Date': '2020-01-01' })
  await confirm('Set the expiry of 2 codes?', 'Set expiry')
  await expectError('Expiration Date', 'Expiration date must be today or later.')
  await fill({ 'Expiration Date': '31 Jan 2031' })
  await clickInDialog('Set expiry')
  await screen.findByText('2 codes updated.')
  expect(backend.codes).toMatchObject([
    { name: 'Renamed meanwhile', expiration_date: '2031-01-31' },
    { expiration_date: '2031-01-31' },
  ])
})

test('everything that matches is done a few at a time, and Cancel reports what was not tried', async () => {
  backend.codes = numbered(40)
  let release
  const released = new Promise((resolve) => (release = resolve))
  server.use(http.put('/api/discount-codes/:id', () => released))
  await openList()
  await user.click(field('Select CODE40'))
  await click('Select all 40 matching')
  await click('Deactivate')
  await confirm('Deactivate 40 codes?', 'Deactivate')
  await waitFor(() => expect(writes()).toHaveLength(4))
  await clickInDialog('Cancel')
  release()
  await screen.findByText('4 codes deactivated, 36 skipped.')
  expect(screen.getAllByText('Not tried: you cancelled.')).toHaveLength(36)
  expect(writes()).toHaveLength(4)
})

test('losing the connection stops the rest from being tried', async () => {
  backend.codes = numbered(20)
  server.use(http.delete('/api/discount-codes/:id', () => HttpResponse.error()))
  await openList()
  await user.click(field('Select this page'))
  await click('Delete')
  await confirm('Delete 20 codes?', 'Yes, Delete')
  await screen.findByText('0 codes deleted, 20 skipped.')
  expect(writes()).toHaveLength(4)
})

test('a selection ends when the filter changes', async () => {
  await openList()
  await user.click(field('Select INTRO50'))
  await screen.findByText('1 selected')
  await user.type(field(/^Search/), 'early')
  await expectCodes(['EARLYQ3'])
  expect(screen.queryByRole('region', { name: 'Selection' })).toBeNull()
})

test('on the bundled server it is one request, which names the filter and the count that was confirmed', async () => {
  await useFullBackend('editor')
  await openList('?q=launch')
  await user.click(field('Select SYLHET'))
  await click('Select all 2 matching')
  await click('Activate')
  await confirm('Activate 2 codes?', 'Activate')
  await screen.findByText('1 code activated, 1 skipped.')
  expect(screen.getByRole('list', { name: 'Skipped codes' })).toHaveTextContent('SYLHET It is already active.')
  expect(writes()).toMatchObject([
    {
      path: '/api/discount-codes/bulk?i18n=true',
      body: { action: 'activate', filter: { q: 'launch' }, expected_count: 2 },
    },
  ])
})

test('unticking one row of everything that matches keeps the other pages', async () => {
  backend.codes = numbered(30)
  await openList()
  await user.click(field('Select CODE30'))
  await click('Select all 30 matching')
  await user.click(field('Select CODE29'))
  await user.click(field('Select CODE28'))
  await user.click(field('Select CODE28'))
  screen.getByText('All 30 matching selected, except 1')
  await user.click(screen.getByText('Deactivate'))
  await confirm('Deactivate 29 codes?', 'Deactivate')
  await screen.findByText('29 codes deactivated.')
  expect(backend.codes.filter(({ status }) => status === 'Active')).toMatchObject([{ discount_code: 'CODE29' }])
})

test('on the bundled server, the rows left out go with the filter', async () => {
  const { codeNamed } = await useFullBackend('editor')
  await openList('?q=launch')
  await user.click(field('Select SYLHET'))
  await click('Select all 2 matching')
  await user.click(field('Select SYLHET'))
  await click('Activate')
  await confirm('Activate 1 code?', 'Activate')
  await screen.findByText('1 code activated.')
  expect(writes()[0].body).toMatchObject({ except_ids: [(await codeNamed('SYLHET')).id], expected_count: 1 })
})

test('the focus stays in the list after clearing the filters or the selection', async () => {
  await openPanel('/discount-codes?q=nothing')
  await click('Clear filters')
  expect(field(/^Search/)).toHaveFocus()
  await user.click(await screen.findByLabelText('Select INTRO50'))
  await click('Clear selection')
  await waitFor(() => expect(field('Select this page')).toHaveFocus())
})
