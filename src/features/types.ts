import type { Component } from 'vue'
import type { RouteLocationNormalized, RouteRecordRaw } from 'vue-router'
import type shell from '@/locales/en/shell'
import type { AccessRequirements } from '@/ui/stores/backend'
import type { CodeSlots } from './codes/composables/useCodeSlots'

declare module 'vue-router' {
  interface RouteMeta extends AccessRequirements {
    /** Reached without signing in, and shown without the navigation. */
    isPublic?: boolean
  }
}

/** A five-route page, which the standalone app and a host app both mount. */
export interface PageRoute<View = () => Promise<{ default: Component }>> {
  path: string
  name: `discount-desk:${string}`
  meta?: Pick<AccessRequirements, 'codeAction'>
  component: View
  props?: (route: RouteLocationNormalized) => object
}

/** Shown only to someone who may open the route at `to`. */
export interface NavigationLink {
  group: 'discounts' | 'billing' | 'review' | 'access'
  to: string
  label: keyof typeof shell
  icon: Component
}

/**
 * What a feature gives the app, from its `feature.ts`. Every such file is in the first load, so it names its screens
 * and slot components with `import()`.
 */
export interface Feature {
  routes?: RouteRecordRaw[]
  navigation?: NavigationLink[]
  codeSlots?: CodeSlots
}
