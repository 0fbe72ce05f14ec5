import { screen } from '@testing-library/dom'
import { expose } from 'comlink'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { ImportSession } from '@/domain/import/session'
import { backend, writes } from './support/backend'
import { choose, click, expectError, fill, openPanel, useSettings } from './support/panel'

// jsdom has no workers, so the session answers over a channel in this thread.
beforeEach(() =>
  vi.stubGlobal('Worker', function () {
    const { port1, port2 } = new MessageChannel()
    expose(new ImportSession(), port2)
    return Object.assign(port1, { terminate: () => port1.close() })
  }),
)
afterEach(() => vi.unstubAllGlobals())

async function paste(cells) {
  await openPanel('/discount-codes/import')
  await screen.findByLabelText('Or paste cells')
  await fill({ 'Or paste cells': cells })
  await click('Preview')
}

const stored = (spelling) => backend.codes.find((code) => code.discount_code === spelling)

test('on five routes, only the code that a row changes is written, and only in that term', async () => {
  const [intro, early] = structuredClone(backend.codes)
  await paste(`code,number cap\nINTRO50,250\nEARLYQ3,${early.discount_number_cap}`)
  await choose(/Update them/)
  await screen.findByText('1 unchanged')
  expect(await screen.findByRole('definition')).toHaveTextContent('from 100 to 250')
  expect(writes()).toEqual([])

  await click('Update 1 code')
  await screen.findByText('1 code updated.')
  expect(backend.codes).toMatchObject([{ ...intro, discount_number_cap: 250 }, early])
  expect(writes()).toHaveLength(1)
})

test('a code that someone has changed since the preview is not overwritten', async () => {
  await paste('code,number cap\nINTRO50,250\nEARLYQ3,350')
  await choose(/Update them/)
  await screen.findByRole('button', { name: 'Update 2 codes' })
  stored('INTRO50').discount_number_cap = 150

  await click('Update 2 codes')
  await screen.findByText('1 code updated, 1 skipped.')
  expect(screen.getByRole('listitem', { name: (_name, item) => /^INTRO50/.test(item.textContent) })).toHaveTextContent(
    'Someone changed this code after the preview',
  )
  expect([stored('INTRO50').discount_number_cap, stored('EARLYQ3').discount_number_cap]).toEqual([150, 350])
})

test('an admin who may create codes but not edit them is offered no update', async () => {
  useSettings({ can: (action) => action === 'create' })
  await paste('code,number cap\nINTRO50,250')
  await expectError('Discount Code in row 2', 'This code already exists.')
  expect(screen.queryByRole('radio', { name: /Update them/ })).toBeNull()
})
