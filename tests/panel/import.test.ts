import { screen } from '@testing-library/dom'
import { expect, onTestFinished, test } from 'vitest'
import { loadLocale } from '@/i18n'
import { click, field, fill, openPanel } from './support/panel'

test('a change of language reaches the import’s error, and keeps the pasted cells', async () => {
  onTestFinished(() => loadLocale('en'))
  await openPanel('/discount-codes/import')
  await click('Preview')
  await screen.findByText('Paste some cells first.')
  await loadLocale('bn')
  await screen.findByText('আগে কিছু ঘর পেস্ট করুন।')

  await fill({ 'অথবা ঘরগুলো পেস্ট করুন': 'কোড,ছাড়' })
  await loadLocale('en')
  await screen.findByRole('button', { name: 'Preview' })
  expect(field('Or paste cells')).toHaveValue('কোড,ছাড়')
})
