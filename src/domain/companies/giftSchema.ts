import type { z } from 'zod'
import { closedObject, flagRule } from '../shared/fieldRules'
import { checkCodeOrTerms, givenDiscountFields } from './givenDiscount'

export const giftSchema = closedObject({ ...givenDiscountFields, first_order: flagRule }).superRefine(checkCodeOrTerms)

export type GiftRequest = z.output<typeof giftSchema>
