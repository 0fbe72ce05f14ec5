import { askAhead } from './api/firstRequests'
import { http } from './api/http'
import { dateIn } from './domain/calendar'
import { settings } from './settings'
import './styles/index.css'

// This entry is kept small, so that the first requests are on their way while the rest of the panel downloads.

// A build replaces DEV with false, which drops the import and everything behind it.
if (import.meta.env.DEV && import.meta.env.VITE_USE_MOCKS === 'true') {
  const { startMocks } = await import('../mocks/browser')
  const { wake } = await startMocks()
  http.interceptors.request.use((config) => wake().then(() => config))
}

askAhead(location.pathname.slice(import.meta.env.BASE_URL.length), location.search)
// The first use of a time zone loads the browser's zone data, which is slow enough to be worth doing while waiting.
setTimeout(() => dateIn(settings.timeZone, new Date()))

void import('./mountPanel').then(({ mountPanel }) => mountPanel())
