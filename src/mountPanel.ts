import { createPinia } from 'pinia'
import { createApp } from 'vue'
import App from './App.vue'
import { createPanelRouter } from './router'

export function mountPanel(): void {
  createApp(App).use(createPinia()).use(createPanelRouter()).mount('#app')
}
