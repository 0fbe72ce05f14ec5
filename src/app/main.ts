import { http } from '@/api/axiosClient'
import { prefetchFirstScreen } from '@/features/codes/api/prefetch'
import { applySettings } from '@/settings'
import '@/ui/styles/index.css'
import { envSettings } from './envSettings'
import './page.css'

// This entry is kept small, so that the first requests are on their way while the rest of the panel downloads.

const PREFETCH_WAIT_MS = 60

applySettings(envSettings)

// A build replaces DEV with false, which drops the import and everything behind it.
if (import.meta.env.DEV && import.meta.env.VITE_USE_MOCKS === 'true') {
  const { startMocks } = await import('../../mocks/browser')
  const { wake } = await startMocks()
  http.interceptors.request.use((config) => wake().then(() => config))
}

const replies = prefetchFirstScreen(location.pathname.slice(import.meta.env.BASE_URL.length), location.search)

void import('./mountPanel').then(async ({ mountPanel }) => {
  // Wait briefly for the prefetched replies: drawing the skeleton first would only delay the rows.
  await Promise.race([replies, new Promise((resolve) => setTimeout(resolve, PREFETCH_WAIT_MS))])
  await mountPanel()
})
