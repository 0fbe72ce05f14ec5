import type { QuestionChoices } from '../answers'
import type { Choices } from '../sources'
import { sheetMessage } from './messages'

export interface DiscountChoices extends Choices {
  /** What a date under a heading such as End Date is: the last day covered, or the first that is not. */
  endDates?: 'last-day' | 'day-after'
}

export const END_DATES: QuestionChoices<NonNullable<DiscountChoices['endDates']>> = {
  label: sheetMessage('discountSheet.endDates'),
  options: [
    {
      value: 'last-day',
      label: sheetMessage('discountSheet.lastDay'),
      description: sheetMessage('discountSheet.lastDayExample'),
    },
    {
      value: 'day-after',
      label: sheetMessage('discountSheet.dayAfter'),
      description: sheetMessage('discountSheet.dayAfterExample'),
    },
  ],
}
