import { messagesOf, type Localizable, type Message } from '../../i18n/message'
import accessRoles from '../../locales/en/accessRoles'
import type { Role } from './roles'

const message = messagesOf(accessRoles)

export const describeRole = (role: Role): Message => message(`accessRole.${role}`)

/** Who did something. The server stores an email address, or else a label in English. */
export function describeActor(stored: string): Localizable {
  if (stored === 'command line') return message('actor.commandLine')
  if (stored === 'demo') return message('actor.demo')
  if (stored === 'webhook receiver') return message('actor.receiver')
  const name = /^(.*) \(API key\)$/s.exec(stored)?.[1]
  return name === undefined ? stored : message('actor.apiKey', { name })
}

export const describeAuthor = (stored: string): Message => message('actor.by', { actor: describeActor(stored) })
