import { companyKey, splitCompanies } from '../codes/companies'
import type { Reading } from '../shared/values'
import { importMessage } from './messages'
import { plainSpelling } from './spelling'

/** What separates the companies in a cell where a space could also be part of one. */
export type CompanySeparator = 'commas' | 'spaces'

const EVERYONE =
  /^(\*|(open to |for )?(any|all|every) ?(one|body|compan(y|ies)|customers?|clients?|users?|accounts?)?|(no|without) (restrictions?|limit)|unrestricted|unlimited|public|not (applicable|restricted)|(সব|সকল|সবাই|সবার|সকলের?|যে ?কোনো?|যে ?কেউ)( (কোম্পান[িী]|প্রতিষ্ঠান|গ্রাহক)(র|ের)?)?( জন্য)?( উন্মুক্ত)?|সীমাহীন|সীমা নেই|প্রযোজ্য নয়|উন্মুক্ত)[.।]?$/i
const RULE_WORD = /^(all|any|every(one|body)?|except|excluding|but|not|only|সব|সকল|সবাই|শুধু|শুধুমাত্র|কেবল)$/i
const EXCEPT_IN_BENGALI = /(ছাড়া|ব্যতীত|[ (]বাদে?|[ (]নয়)([ ,;)।]|$)/
const LIST_MARK = /[,;\r\n\t]/
const NAME_WORD = /^(\p{Lu}\p{Ll}\D*|[\p{Lo}\p{M}]+|&|and|(ltd|limited|inc|llc|plc|co|corp|group)\.?)$/u

// Excel holds 32,767 characters in a cell, and keeps 32,759 of a longer one in a CSV file. Google Sheets holds 50,000
// and LibreOffice's CSV 65,535. One fewer is a cut that ended in a space.
const CUT_LENGTHS = new Set([32_759, 32_767, 50_000, 65_535].flatMap((length) => [length, length - 1]))

export const meansEveryone = (text: string): boolean =>
  text.length < 40 && EVERYONE.test(plainSpelling(text).replace(/[()]/g, ''))

/** A cut JSON list no longer parses, so it needs no guess. */
export const mayBeCut = (cell: string): boolean => CUT_LENGTHS.has(cell.length) && !/^\s*\[.*\]\s*$/s.test(cell)

/** Whether the last ID is shorter than all the others, as half of one would be. */
export function endsInStub(cell: string): boolean {
  const ids = cell.split(' ')
  const last = ids.pop() ?? ''
  return ids.every((id) => id.length > last.length)
}

/** "Acme Ltd, Beta Foods" could be two companies or four, and "Acme Ltd" one or two. */
export function hasUnclearSpaces(cell: string): boolean {
  const text = cell.trim()
  if (text.startsWith('[') || !/[^\s,;][ \u00a0]+[^\s,;]/.test(text) || meansEveryone(text)) return false
  return (
    LIST_MARK.test(text) || text.split(/\s+/).some((word) => NAME_WORD.test(word) || /^(LTD|INC|LLC)\.?$/.test(word))
  )
}

export function readCompanies(text: string, separator?: CompanySeparator): Reading<string[]> {
  if (meansEveryone(text)) return { value: [] }
  const ids =
    separator === 'commas' && hasUnclearSpaces(text)
      ? text.split(LIST_MARK).flatMap((id) => companyKey(id) || [])
      : splitCompanies(text)
  const isRule =
    ids.some((id) => RULE_WORD.test(id)) ||
    /^(all|any|every\w*) (\w+ )?(except|excluding|but) /i.test(text) ||
    (/[\u0980-\u09ff]/.test(text) && EXCEPT_IN_BENGALI.test(plainSpelling(text)))
  return isRule ? { problem: importMessage('importRow.companiesRule') } : { value: ids }
}
