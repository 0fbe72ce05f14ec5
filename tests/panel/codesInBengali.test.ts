import { screen } from '@testing-library/dom'
import { afterEach, expect, test } from 'vitest'
import { loadLocale } from '@/i18n'
import { writes } from './support/backend'
import { click, dialog, expectRow, field, fillExample, openForm, openList } from './support/panel'

afterEach(() => loadLocale('en'))

test('the list and its dialog are in Bengali, apart from codes and names', async () => {
  await openList()
  await click('Delete INTRO50')
  await dialog()
  await loadLocale('bn')
  await expectRow({
    নাম: 'Intro2025 New Clients',
    কোড: 'INTRO50',
    ধরন: 'অনবোর্ডিং',
    ছাড়: '৫০% (সর্বোচ্চ ৳১,০০০)',
    ব্যবহার: '০ / ১০০ ব্যবহার',
    'মেয়াদ শেষের তারিখ': '৩১ ডিসেম্বর ২০৯৯',
    স্ট্যাটাস: 'সক্রিয়',
  })
  expect(screen.getByRole('dialog')).toHaveTextContent('ডিসকাউন্ট কোড INTRO50 মুছে ফেলতে চান?')
})

test('a change of language keeps what was typed, and does not reach the request', async () => {
  await openForm()
  await fillExample()
  await loadLocale('bn')
  await screen.findByText(/^প্রথম ১০০টি কোম্পানির জন্য ৫০% ছাড়/)
  expect(field('সর্বোচ্চ ছাড়')).toHaveValue('1000')

  await click('তৈরি করুন')
  await screen.findByText('ডিসকাউন্ট কোড NEW50 তৈরি হয়েছে।')
  expect(writes()).toMatchObject([
    { body: { discount_type: 'onboarding', discount_amount_cap: 1000, status: 'Active' } },
  ])
})
