import fc from 'fast-check'
import { expect, test } from 'vitest'
import { updateCode } from '@/features/codes/api/save/updateCode'
import { toEnglish } from '@/i18n/format'
import { SEEDED, terms } from '../support/codes'
import { server } from './support/backend'
import { DATE_COLUMN_NAMES, useQuirkyBackend } from './support/quirkyBackend'

// Whatever a backend does with a save, either its database holds what the admin meant, or the admin is told where not.

const LABELS = {
  name: 'Name',
  discount_code: 'Discount Code',
  discount_value: 'Discount Value',
  discount_amount_cap: 'Discount Amount Cap',
  discount_number_cap: 'Discount Number Cap',
  single_use_cap: 'Single Use Cap',
  expiration_date: 'Expiration Date',
  companies: 'Companies',
  status: 'Status',
  usage_count: 'usage_count',
  stripe_coupon_id: 'stripe_coupon_id',
}

const sometimes = (...values) => fc.option(fc.constantFrom(...values), { nil: undefined, freq: 2 })

const acceptedQuirks = {
  update: fc.constantFrom('merge', 'replace', 'reset'),
  reply: fc.constantFrom('record', 'echo', 'empty'),
  method: fc.constantFrom('PUT', 'PUT', 'PUT', 'PATCH'),
  decimalsAsText: fc.boolean(),
}

const anyQuirks = fc.record({
  ...acceptedQuirks,
  unknownFields: fc.constantFrom('store', 'ignore', 'refuse'),
  nulls: fc.constantFrom('keep', 'zero', 'refuse'),
  dateColumn: fc.constantFrom(...DATE_COLUMN_NAMES),
  rounds: fc.boolean(),
  cutsNames: fc.boolean(),
  drops: sometimes('companies', 'discount_amount_cap', 'expiration_date', 'single_use_cap', 'stripe_coupon_id'),
  ignores: sometimes('discount_code', 'companies', 'discount_amount_cap'),
})

const records = fc.record({
  discount_value: fc.constantFrom(50, 12.5),
  discount_amount_cap: fc.constantFrom(null, 1000),
  single_use_cap: fc.constantFrom(1, 3),
  expiration_date: fc.constantFrom(null, '2031-12-31'),
  companies: fc.constantFrom([], ['C1', 7]),
  usage_count: fc.constantFrom(0, 7),
})

const edits = fc.constantFrom(
  { change: { name: 'Renamed' } },
  { change: { name: 'A much longer name', discount_amount_cap: null } },
  { change: { name: 'Both', companies: ['C9'] } },
  { change: { status: 'Inactive' }, mode: 'future_only' },
  { change: { discount_value: 20.25 } },
  { change: { discount_number_cap: 200, expiration_date: '2032-06-30' } },
)

/** Saves on a new backend. Gives the fields in which its database is not as meant, and all that the admin was told. */
async function save(quirks, values, edit) {
  server.resetHandlers()
  localStorage.clear()
  const record = { id: 1, ...terms({ name: 'Old', ...values }), stripe_coupon_id: 'co_1' }
  const hasInstants = quirks.dateColumn?.startsWith('instant')
  if (hasInstants && record.expiration_date) record.expiration_date += 'T17:59:59.000Z'
  const backend = useQuirkyBackend(record, quirks)

  const told = await updateCode('core', 1, () => edit).then(
    ({ warning = '' }) => toEnglish(warning),
    (error) => error.message,
  )
  const meant = { ...record, ...edit.change }
  if (hasInstants && edit.change.expiration_date) meant.expiration_date += 'T00:00:00.000Z'
  // The contract reads a missing value as these.
  const usual = { companies: [], single_use_cap: 1, usage_count: 0 }
  const held = (row, field) => JSON.stringify(row[field] ?? usual[field] ?? null)
  return { told, wrong: Object.keys(LABELS).filter((field) => held(backend.stored, field) !== held(meant, field)) }
}

test('every field that is not as meant is named to the admin', { timeout: 120_000 }, () =>
  fc.assert(
    fc.asyncProperty(anyQuirks, records, edits, async (quirks, values, edit) => {
      const { told, wrong } = await save(quirks, values, edit)
      for (const field of wrong) expect(told).toContain(LABELS[field])
      // A date that this backend shows as another day is the one true warning that its database does not bear out.
      if (wrong.length === 0 && quirks.dateColumn !== 'dateShownInTokyo') expect(told).toBe('')
    }),
    SEEDED,
  ),
)

test('a backend that takes back what it lost ends up with only the intended change', { timeout: 120_000 }, () =>
  fc.assert(
    fc.asyncProperty(
      fc.record({
        ...acceptedQuirks,
        nulls: fc.constantFrom('keep', 'refuse'),
        dateColumn: fc.constantFrom(...DATE_COLUMN_NAMES.filter((name) => name !== 'instantCutToDay')),
      }),
      records,
      async (quirks, values) => {
        expect(await save(quirks, values, { change: { name: 'Renamed' } })).toEqual({ told: '', wrong: [] })
      },
    ),
    { ...SEEDED, numRuns: 150 },
  ),
)
