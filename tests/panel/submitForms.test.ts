import { screen, waitFor } from '@testing-library/dom'
import { afterEach, expect, test } from 'vitest'
import { loadLocale } from '@/i18n'
import { replyOnce, writes } from './support/backend'
import { useFullBackend } from './support/fullBackend'
import { click, expectError, field, fill, openPanel, user } from './support/panel'

afterEach(() => loadLocale('en'))

async function openAccount() {
  await useFullBackend()
  await openPanel('/account')
  await screen.findByLabelText('Current password')
}

test('errors come on submitting, the first takes the focus, and each stays until its field changes', async () => {
  await openAccount()
  await fill({ 'New password': 'short' })
  expect(field('New password')).toBeValid()
  await click('Change password')
  await waitFor(() => expect(field('Current password')).toHaveFocus())
  await user.keyboard('x')
  expect(field('Current password')).toBeValid()
  expect(field('New password')).toBeInvalid()
  expect(field('Name')).toBeValid()
  expect(writes()).toEqual([])
})

test("a server's error stays while another field changes", async () => {
  await openAccount()
  replyOnce('put', '/account', 400, { errors: { email: 'Taken.' } })
  await click('Save profile')
  await expectError('Email', 'Taken.')
  await fill({ Name: 'Another name' })
  expect(field('Email')).toBeInvalid()
  await fill({ Email: 'other@example.com' })
  expect(field('Email')).toBeValid()
})

test('a double click sends once', async () => {
  await openAccount()
  const save = screen.getByRole('button', { name: 'Save profile' })
  save.click()
  save.click()
  await screen.findByText('Your profile has been saved.')
  expect(writes()).toHaveLength(1)
})

test('a change of language keeps what is typed, and rewords its error', async () => {
  await openAccount()
  await fill({ 'New password': 'short' })
  await click('Change password')
  await waitFor(() => expect(field('New password')).toBeInvalid())
  await loadLocale('bn')
  const password = await screen.findByLabelText('নতুন পাসওয়ার্ড')
  expect(password).toHaveValue('short')
  expect(password).toHaveAccessibleDescription(/^[^a-z]*১০[^a-z]*১০[^a-z]*$/)
})
