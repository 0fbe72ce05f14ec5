import { z } from 'zod'
import { packMessage } from '../../i18n/message'
import type { Rule } from './fieldRules'
import { readNumber, type NumberUnit } from './readNumber'

/** Reads typed text such as "1,000" or "৫০০ টাকা" as a number, before the rule sees it. Blank text is passed on. */
export const typedNumber = <T>(rule: Rule<T>, unit?: NumberUnit): Rule<T> =>
  z.preprocess((text, issues) => {
    if (typeof text !== 'string' || text.trim() === '') return text
    const { value, problem } = readNumber(text, unit)
    if (problem) issues.addIssue({ code: 'custom', message: packMessage(problem), fatal: true })
    return value
  }, rule)
