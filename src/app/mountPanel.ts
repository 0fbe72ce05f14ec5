import { createPinia } from 'pinia'
import { createApp } from 'vue'
import { loadLocale, preferredLocale } from '@/i18n'
import App from './App.vue'
import { createPanelRouter } from './router'

export async function mountPanel(): Promise<void> {
  // English is better than no panel.
  await loadLocale(preferredLocale()).catch(() => {})
  createApp(App).use(createPinia()).use(createPanelRouter()).mount('#app')
}
