import { h, render, type App } from 'vue'
import { settings } from '@/settings'
import DeskRoot from '@/ui/components/DeskRoot.vue'
import ToastList from '@/ui/components/ToastList.vue'

const withToasts = new WeakSet<App>()

/** Once for an app, and outside its pages: a toast outlives the form that was saved. */
export function mountToasts(app: App): void {
  if (settings.notify || withToasts.has(app)) return
  withToasts.add(app)
  const container = document.body.appendChild(document.createElement('div'))
  const toasts = h(() => h(DeskRoot, () => h(ToastList)))
  toasts.appContext = app._context
  render(toasts, container)
  app.onUnmount(() => {
    render(null, container)
    container.remove()
  })
}
