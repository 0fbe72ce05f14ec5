import { screen } from '@testing-library/dom'
import { expect, test } from 'vitest'
import { FIELDS, TERM_FIELDS, fieldLabel } from '@/domain/codes/fields'
import { toEnglish } from '@/i18n/format'
import { useFullBackend } from './support/fullBackend'
import { choose, openForm, openPanel } from './support/panel'

// These walk the table of fields, so a new field is checked without a change here.

test('every field has a control in the form', async () => {
  await useFullBackend()
  await openForm()
  await choose('Introductory Period')
  expect(TERM_FIELDS.filter((field) => !screen.queryByLabelText(toEnglish(fieldLabel(field))))).toEqual([])
})

/** A value for each kind, and how the page writes it. `n` makes it differ from every other field's. */
const SAMPLES = {
  text: (n) => [`Words ${n}`, `Words ${n}`],
  code: (n) => [`CODE${n}`, `CODE${n}`],
  count: (n) => [n, String(n)],
  money: (n) => [n + 0.25, `${n}.25 BDT`],
  discount: (n) => [n + 0.5, `${n}.5%`],
  date: (n) => [`21${n}-03-04`, `4 Mar 21${n}`],
  companies: (n) => [[`COMP${n}`], `COMP${n}`],
  plans: (n) => [[`plan-${n}`], `plan-${n}`],
  pairs: (n) => [{ centre: `C${n}` }, `centre: C${n}`],
}

/** The choices with which every other field applies. The page says some of them in other words. */
const CHOSEN = {
  discount_type: ['introductory_period', 'Introductory Period'],
  duration_type: ['invoices', ' invoices'],
  discount_amount_type: ['percentage', '% off'],
  status: ['Inactive', 'Inactive'],
  first_order_only: [true, 'first order'],
  combinable: [true, 'combinable with'],
}

function sampleOf(field, index) {
  const { kind, choices, max = Infinity } = FIELDS[field]
  if (kind === 'flag') return CHOSEN[field] ?? [true, `${toEnglish(fieldLabel(field))}: Yes`]
  if (kind === 'choice') return CHOSEN[field] ?? [choices.at(-1), `${toEnglish(fieldLabel(field))}: `]
  return SAMPLES[kind](kind === 'count' ? Math.min(40 + index, max) : 40 + index)
}

test('every field that is set shows on the code’s page', async () => {
  const { other } = await useFullBackend()
  const samples = Object.fromEntries(TERM_FIELDS.map((field, index) => [field, sampleOf(field, index)]))
  const values = Object.fromEntries(TERM_FIELDS.map((field) => [field, samples[field][0]]))
  const { status, body } = await other.post('/discount-codes', values)
  expect(status, JSON.stringify(body)).toBe(201)

  await openPanel(`/discount-codes/${body.id}`)
  const card = await screen.findByRole('region', { name: 'Terms' })
  const shown = screen.getByRole('heading', { level: 1 }).parentElement.textContent + card.textContent
  expect(TERM_FIELDS.filter((field) => !shown.includes(samples[field][1]))).toEqual([])
})
