import type { RouteRecordRaw } from 'vue-router'
import { codeRoutes } from '@/features/codes/routes'
import { importRoute } from '@/features/import/routes'
import type { Locale } from '@/i18n/format'
import bengali from '@/locales/bn/pageTitles'
import english from '@/locales/en/pageTitles'

const TITLE_KEYS: Record<string, keyof typeof english> = {
  'discount-desk:codes': 'list.title',
  'discount-desk:new-code': 'codeForm.createTitle',
  'discount-desk:edit-code': 'codeForm.editTitle',
  'discount-desk:code': 'codePage.title',
  'discount-desk:import': 'import.pageTitle',
}

/** The standalone app's five-route pages, each inside a `GuestPage`, and all fetched only when they are opened. */
export function guestRoutes(language: () => Locale): RouteRecordRaw[] {
  const pages = [...codeRoutes(() => import('@/features/codes/views/CodeListView.vue')), importRoute]
  return pages.map((page) => ({
    path: page.path,
    name: page.name,
    props: page.props,
    // Only the title, since a host's guards may give other keys a meaning of their own.
    meta: {
      get title(): string {
        // The build has made each message a list of its parts, and a title has one.
        return String((language() === 'bn' ? bengali : english)[TITLE_KEYS[page.name] ?? 'list.title'])
      },
    },
    async component() {
      const [{ asGuest }, view] = await Promise.all([import('./asGuest'), page.component()])
      return asGuest(page, view.default, language)
    },
  }))
}
