import 'element-plus/dist/index.css'
import 'element-plus/theme-chalk/dark/css-vars.css'
import './theme.css'
import { createDiscountCodes } from 'discount-desk/vue'
import 'discount-desk/vue.css'
import { createPinia } from 'pinia'
import { createApp } from 'vue'
import { RouterView } from 'vue-router'
import AdminLayout from './AdminLayout.vue'
import { searchCompanies } from './companies'
import { router } from './router'
import { useSession } from './session'

const app = createApp(RouterView).use(createPinia()).use(router)
const session = useSession()

const discounts = createDiscountCodes({
  headers: () => ({ Authorization: `Bearer ${session.token}` }),
  onUnauthorized: () => router.push({ path: '/login', query: { next: router.currentRoute.value.fullPath } }),
  can: () => !session.isReadOnly,
  locale: () => session.language,
  searchCompanies,
})
app.use(discounts)
router.addRoute({ path: '/billing/promos', component: AdminLayout, children: discounts.routes })

app.mount('#app')
