import { onActivated, onMounted, watch } from 'vue'
import { useRoute, useRouter } from 'vue-router'
import { isOurRoute } from './hostApp'

/** A host may scroll a pane and not the window, so every ancestor is tried. */
function scrollToTop(element: HTMLElement | undefined): void {
  for (let pane = element?.parentElement; pane; pane = pane.parentElement) pane.scrollTop = 0
}

/**
 * When one of our links opens a page, or turns the list's page, the admin starts from its top. Arriving from the host's
 * own menu, or by Back, is left to the host.
 */
export function useStartOfPage(routeName: string, root: () => HTMLElement | undefined): void {
  const route = useRoute()
  const router = useRouter()

  function onArrival(): void {
    const { back, forward } = router.options.history.state
    if (typeof back !== 'string' || forward || !isOurRoute(router.resolve(back).name)) return
    scrollToTop(root())
    if (document.activeElement === document.body) root()?.focus({ preventScroll: true })
  }
  onMounted(onArrival)
  onActivated(onArrival)

  watch(
    () => [route.name, route.query.page],
    ([name, page], [nameBefore, pageBefore]) => {
      if (name === routeName && name === nameBefore && page !== pageBefore) scrollToTop(root())
    },
  )
}
