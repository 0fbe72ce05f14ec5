import { z } from 'zod'
import { typedCodeRule } from '../orders/schemas'
import { closedObject, companyIdRule, flagRule, optional, textIdRule } from '../shared/fieldRules'

const typedFields = { company_id: companyIdRule, discount_code: typedCodeRule, subscription_id: optional(textIdRule) }

export const giftFormSchema = z.object(typedFields)

export const giftSchema = closedObject({ ...typedFields, first_order: flagRule })

export type GiftRequest = z.output<typeof giftSchema>
