import type { Catalogue } from '../i18n/message'

export { default as elementLocale } from 'element-plus/es/locale/lang/bn'

const catalogues = import.meta.glob<Catalogue>('./bn/*.ts', { eager: true, import: 'default' })

/** All of it in one chunk, so that a message from any screen, or from the server, can be shown on any other. */
export const messages: Catalogue = Object.assign({}, ...Object.values(catalogues))
