import type { Feature } from '../types'
import ImportButton from './components/ImportButton.vue'
import { importRoute } from './routes'

export const importSlots: Feature['codeSlots'] = { listAction: ImportButton }

export const importFeature: Feature = {
  routes: [{ path: '/discount-codes', children: [importRoute] }],
  codeSlots: importSlots,
}
