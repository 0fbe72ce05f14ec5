import { http } from '@/api/http'
import { prefetchFirstScreen } from '@/features/codes/api/prefetch'
import '@/ui/styles/index.css'

// This entry is kept small, so that the first requests are on their way while the rest of the panel downloads.

const PATIENCE_MS = 60

// A build replaces DEV with false, which drops the import and everything behind it.
if (import.meta.env.DEV && import.meta.env.VITE_USE_MOCKS === 'true') {
  const { startMocks } = await import('../../mocks/browser')
  const { wake } = await startMocks()
  http.interceptors.request.use((config) => wake().then(() => config))
}

const replies = prefetchFirstScreen(location.pathname.slice(import.meta.env.BASE_URL.length), location.search)

void import('./mountPanel').then(async ({ mountPanel }) => {
  // Replies that are nearly here are worth a moment: drawing placeholders first would only hold up the rows.
  await Promise.race([replies, new Promise((resolve) => setTimeout(resolve, PATIENCE_MS))])
  await mountPanel()
})
