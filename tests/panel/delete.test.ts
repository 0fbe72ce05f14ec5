import { screen, waitFor } from '@testing-library/dom'
import { HttpResponse, http } from 'msw'
import { expect, test } from 'vitest'
import { backend, hold, replyOnce, server, writes } from './support/backend'
import {
  click,
  clickInDialog,
  dialog,
  expectAlert,
  expectCodes,
  expectNoDialog,
  expectRow,
  openList,
  user,
} from './support/panel'

async function askToDelete(code) {
  await openList()
  await click(`Delete ${code}`)
  return dialog()
}

test('Delete asks for confirmation, naming the code and the consequence; Cancel sends nothing', async () => {
  const question = await askToDelete('INTRO50')
  question.getByText('Are you sure you want to delete the discount code INTRO50? This action cannot be undone.')
  await clickInDialog('Cancel')
  await expectNoDialog()
  expect(writes()).toEqual([])
})

test('confirming sends a DELETE, removes the row and says so', async () => {
  await askToDelete('INTRO50')
  await clickInDialog('Yes, Delete')
  await screen.findByText('Discount code INTRO50 has been deleted.')
  await expectCodes(['EARLYQ3'])
  expect(writes()).toEqual([{ method: 'DELETE', path: '/api/discount-codes/123' }])
})

test('the ticket’s message with status 200 also removes the row', async () => {
  server.use(
    http.delete('/api/discount-codes/123', () => {
      backend.codes.shift()
      return HttpResponse.json({ message: 'Discount code deleted successfully.' })
    }),
  )
  await askToDelete('INTRO50')
  await clickInDialog('Yes, Delete')
  await expectCodes(['EARLYQ3'])
})

test('a 404 for a code that is already gone also removes the row', async () => {
  await askToDelete('INTRO50')
  backend.codes.shift()
  await clickInDialog('Yes, Delete')
  await expectCodes(['EARLYQ3'])
})

test('the dialog is disabled while waiting, so a double click sends one request', async () => {
  const release = hold('delete', '/discount-codes/123')
  const question = await askToDelete('INTRO50')
  await user.dblClick(question.getByRole('button', { name: 'Yes, Delete' }))
  for (const button of question.getAllByRole('button')) expect(button).toBeDisabled()
  release()
  await expectNoDialog()
  expect(writes()).toHaveLength(1)
})

test('a used code cannot be deleted: the dialog says why and offers Deactivate', async () => {
  const question = await askToDelete('EARLYQ3')
  question.getByText(/Cannot delete a used discount code\./)
  expect(question.queryByRole('button', { name: 'Yes, Delete' })).toBeNull()
  backend.codes[1].name = 'Renamed meanwhile'
  await clickInDialog('Deactivate')
  await screen.findByRole('radio', { name: /future use only/ })
  await clickInDialog('Deactivate')
  await expectRow({ Name: 'Renamed meanwhile', Status: 'Inactive' })
  expect(writes()).toMatchObject([{ method: 'PUT', body: { status: 'Inactive', deactivation_mode: 'future_only' } }])
})

test('when the API refuses because the code is used, the row stays and Deactivate is suggested', async () => {
  const question = await askToDelete('INTRO50')
  backend.codes[0].usage_count = 1
  await clickInDialog('Yes, Delete')
  await expectAlert('Cannot delete a used discount code.')
  expect(question.getByRole('button', { name: 'Deactivate' })).toBeEnabled()
  await expectCodes(['INTRO50', 'EARLYQ3'])
})

test.each([
  [405, {}, 'The server does not support this.'],
  [500, {}, 'Deletion failed due to a server error. Please try again later.'],
  [200, '<!doctype html><title>Sign in</title>', 'a reply that the panel cannot read'],
])('a %i reply of %j keeps the row, says why, and can be tried again', async (status, body, message) => {
  replyOnce('delete', '/discount-codes/123', status, body)
  await askToDelete('INTRO50')
  await clickInDialog('Yes, Delete')
  await expectAlert(message)
  await expectCodes(['INTRO50', 'EARLYQ3'])
  await clickInDialog('Yes, Delete')
  await waitFor(() => expect(backend.codes).toHaveLength(1))
})
