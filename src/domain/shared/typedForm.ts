import { z } from 'zod'
import { packMessage, type Message } from '../../i18n/message'
import type { Rule } from './fieldRules'

export interface TypedFields {
  typed: Record<string, string | undefined>
  /** The field's value by this rule. If it has none, the form fails with the rule's message on that field. */
  read: <T>(field: string, rule: Rule<T>) => T
  refuse: (field: string, message: Message) => void
}

/**
 * A schema for a form in which one choice decides which other fields apply. Only those that `build` reads are checked,
 * and all their errors are given at once. After an error, what `build` returns is not used.
 */
export const typedForm = <T>(build: (fields: TypedFields) => T): Rule<T> =>
  z.record(z.string().optional()).transform((typed, issues) => {
    const fail = (field: string, message: string): void => issues.addIssue({ code: 'custom', path: [field], message })
    function read<Value>(field: string, rule: Rule<Value>): Value {
      const { data, error } = rule.safeParse(typed[field] ?? '')
      if (error?.issues[0]) fail(field, error.issues[0].message)
      return data as Value
    }
    return build({ typed, read, refuse: (field, message) => fail(field, packMessage(message)) })
  })
