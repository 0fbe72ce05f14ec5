import { messagesOf } from '../../../i18n/message'
import english from '../../../locales/en/discountSheet'
import server from '../../../locales/en/server'

/** The rules for a row speak from the server's catalogue, so the page needs its English too. */
export const sheetMessage = messagesOf(english, server)
