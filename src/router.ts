import {
  createRouter,
  createWebHistory,
  type RouteLocationRaw,
  type RouteMeta,
  type Router,
  type RouterHistory,
  type RouteRecordRaw,
} from 'vue-router'
import { useBackendStore, type Needs } from './stores/shared/backend'
import { useScreenFailureStore } from './stores/shared/screenFailure'
import CodeListView from './views/codes/CodeListView.vue'

declare module 'vue-router' {
  interface RouteMeta extends Needs {
    /** Reached without signing in, and shown without the navigation. */
    isOpen?: boolean
  }
}

const EDITORS: RouteMeta = { permission: 'change_codes' }
const READERS_IN_FULL: RouteMeta = { isFullOnly: true }
const ADMINS_IN_FULL: RouteMeta = { isFullOnly: true, permission: 'manage_access' }
const OPEN_IN_FULL: RouteMeta = { isFullOnly: true, isOpen: true }

const routes: RouteRecordRaw[] = [
  { path: '/', redirect: { name: 'codes' } },
  // The list is where admins land, so it ships in the first load. Every other screen loads when it is opened.
  { path: '/discount-codes', name: 'codes', component: CodeListView },
  {
    path: '/discount-codes/new',
    name: 'new-code',
    meta: EDITORS,
    component: () => import('./views/codes/CodeCreateView.vue'),
  },
  {
    path: '/discount-codes/:id/edit',
    name: 'edit-code',
    meta: EDITORS,
    component: () => import('./views/codes/CodeEditView.vue'),
    props: true,
  },
  {
    path: '/discount-codes/import',
    name: 'import',
    meta: EDITORS,
    component: () => import('./views/import/ImportView.vue'),
  },
  { path: '/discount-codes/:id', component: () => import('./views/codes/CodeDetailView.vue'), props: true },
  { path: '/batches', meta: READERS_IN_FULL, component: () => import('./views/campaigns/BatchListView.vue') },
  {
    path: '/batches/new',
    meta: { ...EDITORS, isFullOnly: true },
    component: () => import('./views/campaigns/BatchCreateView.vue'),
  },
  { path: '/reports', meta: READERS_IN_FULL, component: () => import('./views/reports/ReportView.vue') },
  { path: '/companies', meta: READERS_IN_FULL, component: () => import('./views/companies/CompanyListView.vue') },
  {
    path: '/companies/:id',
    name: 'company',
    meta: READERS_IN_FULL,
    component: () => import('./views/companies/CompanyDetailView.vue'),
    props: true,
  },
  { path: '/orders', meta: READERS_IN_FULL, component: () => import('./views/orders/OrderListView.vue') },
  {
    path: '/orders/:id',
    meta: READERS_IN_FULL,
    component: () => import('./views/orders/OrderDetailView.vue'),
    props: true,
  },
  { path: '/activity', meta: READERS_IN_FULL, component: () => import('./views/reports/ActivityView.vue') },
  { path: '/account', meta: READERS_IN_FULL, component: () => import('./views/access/AccountView.vue') },
  { path: '/users', meta: ADMINS_IN_FULL, component: () => import('./views/access/UsersView.vue') },
  { path: '/keys', meta: ADMINS_IN_FULL, component: () => import('./views/access/KeysView.vue') },
  { path: '/webhooks', meta: ADMINS_IN_FULL, component: () => import('./views/webhooks/WebhookListView.vue') },
  {
    path: '/webhooks/:id',
    meta: ADMINS_IN_FULL,
    component: () => import('./views/webhooks/WebhookDetailView.vue'),
    props: true,
  },
  { path: '/sign-in', name: 'sign-in', meta: OPEN_IN_FULL, component: () => import('./views/access/SignInView.vue') },
  { path: '/signed-in', meta: OPEN_IN_FULL, component: () => import('./views/access/SignedInView.vue') },
  { path: '/setup', meta: OPEN_IN_FULL, component: () => import('./views/access/SetUpView.vue') },
  { path: '/:rest(.*)*', component: () => import('./views/NotFoundView.vue') },
]

export function createPanelRouter(history: RouterHistory = createWebHistory(import.meta.env.BASE_URL)): Router {
  const router = createRouter({
    history,
    routes,
    scrollBehavior(to, from, saved) {
      const staysPut = from.matched.length === 0 || (to.path === from.path && to.query.page === from.query.page)
      return saved ?? (!staysPut && { top: 0 })
    },
  })
  const signInFor = (next: string): RouteLocationRaw => ({
    name: 'sign-in',
    query: next === '/discount-codes' ? {} : { next },
  })

  router.beforeEach(async (to, from) => {
    const backend = useBackendStore()
    if (from.matched.length === 0) await backend.detect()
    return backend.isSignedOut && !to.meta.isOpen ? signInFor(to.fullPath) : true
  })
  router.onError((error, to) => useScreenFailureStore().report(error, router.resolve(to).href))
  return router
}
