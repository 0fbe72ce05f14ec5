import { KeyRound, Users } from '@lucide/vue'
import type { RouteMeta } from 'vue-router'
import type { Feature } from '../types'

const ADMINS: RouteMeta = { isFullOnly: true, permission: 'manage_access' }
const PUBLIC: RouteMeta = { isFullOnly: true, isPublic: true }

export const accessFeature: Feature = {
  routes: [
    { path: '/account', meta: { isFullOnly: true }, component: () => import('./views/AccountView.vue') },
    { path: '/users', meta: ADMINS, component: () => import('./views/UsersView.vue') },
    { path: '/keys', meta: ADMINS, component: () => import('./views/KeysView.vue') },
    { path: '/sign-in', name: 'sign-in', meta: PUBLIC, component: () => import('./views/SignInView.vue') },
    { path: '/signed-in', meta: PUBLIC, component: () => import('./views/SignedInView.vue') },
    { path: '/setup', meta: PUBLIC, component: () => import('./views/SetUpView.vue') },
  ],
  navigation: [
    { group: 'access', to: '/users', label: 'shell.users', icon: Users },
    { group: 'access', to: '/keys', label: 'shell.keys', icon: KeyRound },
  ],
}
