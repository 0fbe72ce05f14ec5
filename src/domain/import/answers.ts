import type { CompanySeparator } from './companiesCell'

/** The answers to the questions that a file can raise. */
export interface Answers {
  hiddenRows?: 'skip' | 'import'
  hiddenColumns?: 'skip' | 'import'
  companySeparator?: CompanySeparator
  amountsIn?: 'bdt' | 'poisha'
  priorUsage?: 'subtract' | 'ignore'
}

export type Topic = keyof Answers

export const QUESTION_CHOICES: {
  [T in Topic]: { label: string; options: { value: NonNullable<Answers[T]>; label: string; description?: string }[] }
} = {
  hiddenRows: {
    label: 'Hidden rows',
    options: [
      { value: 'skip', label: 'Skip the hidden rows' },
      { value: 'import', label: 'Import the hidden rows' },
    ],
  },
  hiddenColumns: {
    label: 'Hidden columns',
    options: [
      { value: 'skip', label: 'Skip the hidden columns' },
      { value: 'import', label: 'Import the hidden columns' },
    ],
  },
  companySeparator: {
    label: 'What separates companies',
    options: [
      { value: 'commas', label: 'Only commas and new lines', description: '“A B, C” is two companies' },
      { value: 'spaces', label: 'Spaces too', description: '“A B, C” is three companies' },
    ],
  },
  amountsIn: {
    label: 'Unit of the amounts',
    options: [
      { value: 'bdt', label: 'Taka', description: '5500 is 5500 BDT' },
      { value: 'poisha', label: 'Poisha', description: '5500 is 55 BDT' },
    ],
  },
  priorUsage: {
    label: 'Earlier uses',
    options: [
      { value: 'subtract', label: 'Lower each cap', description: 'A cap of 10 with 3 uses becomes 7' },
      { value: 'ignore', label: 'Keep each cap', description: 'Every code starts again as unused' },
    ],
  },
}

export const answersTo = (topic: Topic): string[] => QUESTION_CHOICES[topic].options.map(({ value }) => value)
