import { setupWorker } from 'msw/browser'
import { createApp } from 'vue'
import { dateIn } from '@/domain/shared/calendar'
import { settings } from '@/settings'
import { companiesHandler } from './companiesHandler'
import { coreHandlers } from './coreHandlers'
import { resetStoredShelves, localCodeStorage } from './localCodeStorage'
import { currentScenario, dataSetOf, scenarioHandler, type DataSet, type MockProfile } from './scenario'
import ScenarioControl from './ScenarioControl.vue'

const WAKE_TIMEOUT_MS = 1000

/**
 * A browser stops an idle service worker, and MSW's then forgets which tabs it mocks for. This introduces the tab
 * again, with the message that MSW itself sends on starting.
 */
function wake(): Promise<void> {
  const workers = navigator.serviceWorker as ServiceWorkerContainer | undefined
  // Without a service worker, as on plain HTTP from another machine, MSW intercepts inside the page.
  if (!workers?.controller) return Promise.resolve()
  return new Promise((resolve) => {
    const signal = AbortSignal.timeout(WAKE_TIMEOUT_MS)
    signal.addEventListener('abort', () => resolve())
    workers.addEventListener('message', ({ data }) => data?.type === 'MOCKING_ENABLED' && resolve(), { signal })
    workers.controller?.postMessage('MOCK_ACTIVATE')
  })
}

function coreProfile(baseUrl: string, dataSet: DataSet): MockProfile {
  const today = (): string => dateIn(settings.timeZone, new Date())
  const companiesUrl = `${baseUrl}/companies`
  settings.companiesUrl ||= companiesUrl
  return {
    handlers: [...coreHandlers(baseUrl, localCodeStorage(dataSet, today()), today), companiesHandler(companiesUrl)],
    resetData: resetStoredShelves,
  }
}

/** Starts answering the API in this tab. Call `wake` before each request. */
export async function startMocks(): Promise<{ wake: () => Promise<void> }> {
  const baseUrl = settings.apiBaseUrl.replace(/\/$/, '')
  const dataSet = dataSetOf(currentScenario())
  const { handlers, resetData } =
    settings.profile === 'core'
      ? coreProfile(baseUrl, dataSet)
      : await (await import('./fullProfile')).fullProfile(baseUrl, dataSet)

  await setupWorker(scenarioHandler(baseUrl), ...handlers).start({
    serviceWorker: { url: `${import.meta.env.BASE_URL}mockServiceWorker.js` },
    onUnhandledRequest: 'bypass',
    quiet: true,
  })

  const host = document.body.appendChild(document.createElement('div'))
  createApp(ScenarioControl, { resetData }).mount(host)
  return { wake }
}
