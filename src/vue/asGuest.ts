import { defineComponent, h, type Component } from 'vue'
import type { PageRoute } from '@/features/types'
import { loadLocale } from '@/i18n'
import type { Locale } from '@/i18n/format'
import GuestPage from './GuestPage.vue'

/** A route's component in a host app. It has the route's name, which is how `<keep-alive :include>` lists it. */
export async function asGuest(page: PageRoute, view: Component, language: () => Locale): Promise<Component> {
  // So that the page does not appear in English first. English is still better than no page.
  await loadLocale(language()).catch(() => {})
  return defineComponent({
    name: page.name,
    props: { id: { type: String, default: undefined } },
    setup: (props) => () =>
      h(GuestPage, { routeName: page.name, action: page.meta?.codeAction, language: language() }, () =>
        h(view, props.id === undefined ? {} : { id: props.id, key: props.id }),
      ),
  })
}
