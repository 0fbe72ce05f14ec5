// What a gift and an imported row have in common: a company, and a code or terms of its own.
import type { z } from 'zod'
import { messagesOf, packMessage } from '../../i18n/message'
import server from '../../locales/en/server'
import { companyNameField, discountField, typedCodeRule } from '../orders/schemas'
import { REQUIRED, companyIdRule, optional, textIdRule } from '../shared/fieldRules'

export const givenDiscountFields = {
  company_id: companyIdRule,
  company_name: companyNameField,
  subscription_id: optional(textIdRule),
  discount_code: optional(typedCodeRule),
  discount: discountField,
}

const NOT_BOTH = packMessage(messagesOf(server)('server.codeOrTerms'))

export function checkCodeOrTerms(given: { discount_code: unknown; discount: unknown }, issues: z.RefinementCtx): void {
  if (given.discount_code === null && given.discount === null)
    issues.addIssue({ code: 'custom', path: ['discount_code'], message: REQUIRED })
  if (given.discount_code !== null && given.discount !== null)
    issues.addIssue({ code: 'custom', path: ['discount'], message: NOT_BOTH })
}
