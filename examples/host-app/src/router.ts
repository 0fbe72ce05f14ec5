import { createRouter, createWebHashHistory } from 'vue-router'
import AdminLayout from './AdminLayout.vue'
import HomePage from './HomePage.vue'
import LoginPage from './LoginPage.vue'

export const router = createRouter({
  history: createWebHashHistory(),
  routes: [
    { path: '/', component: AdminLayout, children: [{ path: '', component: HomePage, meta: { title: 'Home' } }] },
    { path: '/login', component: LoginPage },
    { path: '/:unknown(.*)*', redirect: () => '/' },
  ],
})
