import { localeContextKey } from 'element-plus'
import { provide } from 'vue'
import { elementLocale } from '@/i18n'

/** Gives Element's own text the panel's language. Dialogs and fields call it: at the root it would join the first load. */
export const useElementLocale = (): void => provide(localeContextKey, elementLocale)
