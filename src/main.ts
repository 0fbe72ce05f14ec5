import { createPinia } from 'pinia'
import { createApp } from 'vue'
import { http } from './api/http'
import App from './App.vue'
import { createPanelRouter } from './router'
import './styles/index.css'

// A build replaces DEV with false, which drops the import and everything behind it.
if (import.meta.env.DEV && import.meta.env.VITE_USE_MOCKS === 'true') {
  const { startMocks } = await import('../mocks/browser')
  const { wake } = await startMocks()
  http.interceptors.request.use((config) => wake().then(() => config))
}

createApp(App).use(createPinia()).use(createPanelRouter()).mount('#app')
