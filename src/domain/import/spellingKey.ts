import { normaliseCode } from '../codes/discountCode'

/** A spreadsheet turns the code 007 into 7, so both have the same key. */
export const spellingKey = (spelling: string): string => normaliseCode(spelling).replace(/^0+(?=\d+$)/, '')
