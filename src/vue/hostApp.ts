// What we need of the host's Vue app.
import type { App } from 'vue'
import type { Router, RouteRecordNameGeneric } from 'vue-router'

const joined = new WeakSet<App>()

export const isOurRoute = (name: RouteRecordNameGeneric | null): boolean => String(name).startsWith('discount-desk:')

export function checkHostApp(app: App): void {
  const { $pinia, $router } = app.config.globalProperties
  if (!joined.has(app))
    throw new Error('discount-desk: its routes are in use, but not its plugin. Call app.use(discounts) as well.')
  if (!$pinia) throw new Error('discount-desk needs Pinia. Call app.use(createPinia()) before app.mount().')
  if (!$router) throw new Error('discount-desk needs vue-router. Call app.use(router) before app.mount().')
}

/**
 * `app.use(router)` looks up the first address at once. If our routes are added on a later line, a reload of one of our
 * pages has by then been sent to the host's 404. So look again, once the host's setup code has run.
 */
function reopenFirstAddress(router: Router): void {
  const address = router.options.history.location
  const isOurs = (): boolean => router.getRoutes().some(({ name }) => isOurRoute(name))
  if (isOurs()) return
  queueMicrotask(() => {
    if (isOurs() && isOurRoute(router.resolve(address).name)) void router.replace(address)
  })
}

/** For a host that sets up in any other order: once the router has settled, see whether it missed one of our pages. */
function reopenIfMissed(router: Router): void {
  const landed = router.currentRoute.value
  const asked = landed.redirectedFrom ?? landed
  if (isOurRoute(landed.name) || isOurRoute(asked.name)) return
  if (isOurRoute(router.resolve(asked.fullPath).name)) void router.replace(asked.fullPath)
}

export function joinHostApp(app: App): void {
  joined.add(app)
  const router: Router | undefined = app.config.globalProperties.$router
  if (router) reopenFirstAddress(router)

  // A host may install its plugins in any order, so what is missing shows only when it mounts.
  const { mount } = app
  app.mount = (...args) => {
    checkHostApp(app)
    const { $router } = app.config.globalProperties
    // The router reports a first navigation that fails.
    $router.isReady().then(
      () => reopenIfMissed($router),
      () => {},
    )
    return mount(...args)
  }
}
