import { screen } from '@testing-library/dom'
import { expect, test } from 'vitest'
import { terms } from '../support/codes'
import { useFullBackend } from './support/fullBackend'
import { choose, click, clickInDialog, expectError, expectRow, field, fill, openPanel } from './support/panel'

const limitsOf = async (other) =>
  Object.fromEntries((await other.get('/batches')).body.map(({ name, company_limit }) => [name, company_limit]))

test.each([
  [{}, 1],
  [{ 'Codes per Company': '' }, null],
])('the form starts at one code for each company, and with %j saves %s', async (change, limit) => {
  const { other } = await useFullBackend('editor')
  await openPanel('/batches/new')
  expect(await screen.findByLabelText('Codes per Company')).toHaveValue('1')
  await choose('Onboarding')
  await fill({ 'Number of Codes': '3', Name: 'Flyers', 'Discount Value': '10', ...change })
  await click('Create batch')
  await screen.findByText('3 codes created')
  expect(await limitsOf(other)).toMatchObject({ Flyers: limit })
})

test('an existing batch is given a limit', async () => {
  const { other } = await useFullBackend('editor')
  for (const name of ['Flyers', 'Posters'])
    await other.post('/batches', { count: 2, length: 10, template: terms({ name, discount_code: undefined }) })
  await openPanel('/batches')
  await click('Change the limit of Flyers')
  await screen.findByLabelText('Codes per Company')
  expect(field('Codes per Company')).toHaveValue('')
  await fill({ 'Codes per Company': '0' })
  await clickInDialog('Save')
  await expectError('Codes per Company', 'whole number')
  await fill({ 'Codes per Company': '২' })
  await clickInDialog('Save')
  await expectRow({ Name: 'Flyers', 'Per company': expect.stringMatching(/^2 codes/) })
  expect(await limitsOf(other)).toMatchObject({ Flyers: 2, Posters: null })
})
