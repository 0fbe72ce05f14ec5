import { HttpResponse, http, type RequestHandler } from 'msw'
import { DEACTIVATION_MODES, normaliseCode, sameId, type DiscountCode } from '@/domain/codes/discountCode'
import type { CodeTerms } from '@/domain/codes/fields'
import { isUsed } from '@/domain/codes/locks'
import { discountCodeSchema } from '@/domain/codes/schema'
import { choiceRule, messagesByField, optional } from '@/domain/shared/fieldRules'
import { ruleMessage } from '@/domain/shared/messages'
import { isRecord } from '@/domain/shared/values'
import { toEnglish } from '@/i18n/format'
import type { Localizable } from '@/i18n/message'

/** Where the handlers keep their codes: localStorage in the browser, a variable in the tests. */
export interface CodeStorage {
  read: () => DiscountCode[]
  write: (codes: DiscountCode[]) => void
}

const ADMIN = 'demo-admin'

function invalid(messages: Record<string, Localizable>): Response {
  const errors = Object.fromEntries(Object.entries(messages).map(([field, message]) => [field, [toEnglish(message)]]))
  return HttpResponse.json({ message: 'The discount code is not valid.', errors }, { status: 400 })
}

/** The ticket's five routes. MSW sends a response that a handler throws. */
export function coreHandlers(baseUrl: string, storage: CodeStorage, today: () => string): RequestHandler[] {
  const codesUrl = `${baseUrl}/discount-codes`

  function find(id: string): DiscountCode {
    const code = storage.read().find((candidate) => sameId(candidate.id, id))
    if (!code) throw HttpResponse.json({ message: toEnglish(ruleMessage('error.codeNotFound')) }, { status: 404 })
    return code
  }

  function validate(body: unknown, original?: DiscountCode): CodeTerms {
    const isTaken = (spelling: string): boolean =>
      storage.read().some((code) => code.id !== original?.id && normaliseCode(code.discount_code) === spelling)
    const terms = discountCodeSchema({ today: today(), original, isTaken }).safeParse(body)
    if (!terms.success) throw invalid(messagesByField(terms.error))

    const mode = optional(choiceRule(DEACTIVATION_MODES)).safeParse(isRecord(body) ? body.deactivation_mode : null)
    if (!mode.success) throw invalid({ deactivation_mode: Object.values(messagesByField(mode.error)) })
    return terms.data
  }

  const bodyOf = (request: Request): Promise<unknown> => request.json().catch(() => undefined)

  return [
    http.get(codesUrl, () => HttpResponse.json(storage.read())),

    http.get<{ id: string }>(`${codesUrl}/:id`, ({ params }) => HttpResponse.json(find(params.id))),

    http.post(codesUrl, async ({ request }) => {
      const terms = validate(await bodyOf(request))
      const codes = storage.read()
      const id = codes.reduce((highest, code) => Math.max(highest, Number(code.id) || 0), 0) + 1
      const code = { id, ...terms, usage_count: 0, created_at: new Date().toISOString(), created_by: ADMIN }
      storage.write([...codes, code])
      return HttpResponse.json(code, { status: 201 })
    }),

    http.put<{ id: string }>(`${codesUrl}/:id`, async ({ params, request }) => {
      const body = await bodyOf(request)
      const original = find(params.id)
      const code = { ...original, ...validate(body, original), updated_at: new Date().toISOString(), updated_by: ADMIN }
      storage.write(storage.read().map((stored) => (stored.id === code.id ? code : stored)))
      return HttpResponse.json(code)
    }),

    http.delete<{ id: string }>(`${codesUrl}/:id`, ({ params }) => {
      const code = find(params.id)
      if (isUsed(code))
        return HttpResponse.json({ message: toEnglish(ruleMessage('rule.deleteUsed')) }, { status: 400 })
      storage.write(storage.read().filter((stored) => stored.id !== code.id))
      return new HttpResponse(null, { status: 204 })
    }),
  ]
}
