import type { Message } from '../../i18n/message'
import type { CompanySeparator } from './companiesCell'
import { importMessage } from './messages'

/** The answers to the questions that a file can raise. */
export interface Answers {
  hiddenRows?: 'skip' | 'import'
  struckRows?: 'skip' | 'import'
  hiddenColumns?: 'skip' | 'import'
  companySeparator?: CompanySeparator
  amountsIn?: 'bdt' | 'poisha'
  zeroLimits?: 'unlimited' | 'refuse'
  priorUsage?: 'subtract' | 'ignore'
  existing?: 'skip' | 'update'
}

export type Topic = keyof Answers

export interface QuestionChoices<Answer = string> {
  label: Message
  options: { value: Answer; label: Message; description?: Message }[]
}

export const QUESTION_CHOICES: { [T in Topic]-?: QuestionChoices<NonNullable<Answers[T]>> } = {
  hiddenRows: {
    label: importMessage('importAnswer.hiddenRows'),
    options: [
      { value: 'skip', label: importMessage('importAnswer.skipRows') },
      { value: 'import', label: importMessage('importAnswer.importRows') },
    ],
  },
  struckRows: {
    label: importMessage('importAnswer.struckRows'),
    options: [
      { value: 'skip', label: importMessage('importAnswer.skipStruck') },
      { value: 'import', label: importMessage('importAnswer.importStruck') },
    ],
  },
  hiddenColumns: {
    label: importMessage('importAnswer.hiddenColumns'),
    options: [
      { value: 'skip', label: importMessage('importAnswer.skipColumns') },
      { value: 'import', label: importMessage('importAnswer.importColumns') },
    ],
  },
  companySeparator: {
    label: importMessage('importAnswer.companySeparator'),
    options: [
      {
        value: 'commas',
        label: importMessage('importAnswer.commas'),
        description: importMessage('importAnswer.commasExample'),
      },
      {
        value: 'spaces',
        label: importMessage('importAnswer.spaces'),
        description: importMessage('importAnswer.spacesExample'),
      },
    ],
  },
  amountsIn: {
    label: importMessage('importAnswer.amountsIn'),
    options: [
      {
        value: 'bdt',
        label: importMessage('importAnswer.taka'),
        description: importMessage('importAnswer.takaExample'),
      },
      {
        value: 'poisha',
        label: importMessage('importAnswer.poisha'),
        description: importMessage('importAnswer.poishaExample'),
      },
    ],
  },
  zeroLimits: {
    label: importMessage('importAnswer.zeroLimits'),
    options: [
      {
        value: 'unlimited',
        label: importMessage('importAnswer.unlimited'),
        description: importMessage('importAnswer.unlimitedExample'),
      },
      {
        value: 'refuse',
        label: importMessage('importAnswer.refuse'),
        description: importMessage('importAnswer.refuseExample'),
      },
    ],
  },
  priorUsage: {
    label: importMessage('importAnswer.priorUsage'),
    options: [
      {
        value: 'subtract',
        label: importMessage('importAnswer.subtract'),
        description: importMessage('importAnswer.subtractExample'),
      },
      {
        value: 'ignore',
        label: importMessage('importAnswer.ignore'),
        description: importMessage('importAnswer.ignoreExample'),
      },
    ],
  },
  existing: {
    label: importMessage('importUpdate.existing'),
    options: [
      {
        value: 'skip',
        label: importMessage('importUpdate.skip'),
        description: importMessage('importUpdate.skipExample'),
      },
      {
        value: 'update',
        label: importMessage('importUpdate.update'),
        description: importMessage('importUpdate.updateExample'),
      },
    ],
  },
}

export const answersTo = (choices?: QuestionChoices): string[] => choices?.options.map(({ value }) => value) ?? []
