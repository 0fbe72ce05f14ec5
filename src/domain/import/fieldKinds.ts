import { FIELDS, TERM_FIELDS, mapFields, type FieldKind, type TermField } from '../codes/fields'
import type { NumberUnit } from '../shared/readNumber'

const UNITS: Partial<Record<FieldKind, NumberUnit>> = { discount: 'bdt', money: 'bdt', count: 'none' }

export const DATE_FIELDS: readonly TermField[] = TERM_FIELDS.filter((field) => FIELDS[field].kind === 'date')

export const NUMBER_UNITS = mapFields(({ kind }) => UNITS[kind])

export const NUMBER_FIELDS = TERM_FIELDS.filter((field) => NUMBER_UNITS[field])

export const MONEY_FIELDS = NUMBER_FIELDS.filter((field) => NUMBER_UNITS[field] === 'bdt')
