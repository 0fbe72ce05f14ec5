import type { Localizable } from '@/i18n/message'
import { HttpError, serverMessage } from '../HttpError'

const MOST_ERRORS_LISTED = 1000

/** `code` names the row for a person, where its path holds only an id. */
export type Problem = [path: string, message: Localizable, code?: string]

export function refuse(problems: Problem[]): never {
  const [path, problem, code] = problems[0] ?? ['', '']
  const message = serverMessage('server.nothingImported', {
    count: problems.length,
    path: code ? `${path} (${code})` : path,
    problem,
  })
  throw new HttpError(400, 'invalid', message, Object.fromEntries(problems.slice(0, MOST_ERRORS_LISTED)))
}
