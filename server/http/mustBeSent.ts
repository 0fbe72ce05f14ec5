import { z } from 'zod'
import { REQUIRED, type Rule } from '@/domain/shared/fieldRules'

/** For a field that null clears: leaving it out is a mistake, and must not clear it. */
export const mustBeSent = <T>(rule: Rule<T>): Rule<T> =>
  z.preprocess((value, issues) => {
    if (value === undefined) issues.addIssue({ code: 'custom', message: REQUIRED, fatal: true })
    return value
  }, rule)
