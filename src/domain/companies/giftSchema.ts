import { z } from 'zod'
import { typedCodeRule } from '../orders/schemas'
import { closedObject, companyIdRule, flagRule, optional, textIdRule } from '../shared/fieldRules'
import { checkCodeOrTerms, givenDiscountFields } from './givenDiscount'

const typedFields = { company_id: companyIdRule, discount_code: typedCodeRule, subscription_id: optional(textIdRule) }

export const giftFormSchema = z.object(typedFields)

export const giftSchema = closedObject({ ...givenDiscountFields, first_order: flagRule }).superRefine(checkCodeOrTerms)

export type GiftRequest = z.output<typeof giftSchema>
