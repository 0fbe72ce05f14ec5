import { z } from 'zod'
import { LIMITS } from '../codes/fields'
import { foldText } from '../codes/listQuery'
import { optional, textRule, type Rule } from '../shared/fieldRules'
import { tidyTypedText } from '../shared/typedText'

/** The form in which names are searched: without case or joiners, and with Bengali digits as ASCII ones. */
export const nameKeyOf = (name: string): string => foldText(tidyTypedText(name))

/** Null if it is left out, or has nothing that can be seen. */
export const companyNameRule: Rule<string | null> = z.preprocess(
  (name) => (typeof name === 'string' && tidyTypedText(name) === '' ? null : name),
  optional(textRule(LIMITS.nameLength)),
)
