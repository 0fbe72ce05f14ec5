import { inject, provide, watchEffect, type InjectionKey } from 'vue'

type ShowTitle = (title: string) => void

const SHOW_TITLE: InjectionKey<ShowTitle> = Symbol('showTitle')

/** The standalone app puts each page's title in the tab. A host app keeps its own, and provides nothing. */
export const providePageTitle = (show: ShowTitle): void => provide(SHOW_TITLE, show)

export function usePageTitle(title: () => string): void {
  const show = inject(SHOW_TITLE, undefined)
  if (show) watchEffect(() => show(title()))
}
