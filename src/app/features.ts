import { accessFeature } from '@/features/access/feature'
import { activityFeature } from '@/features/activity/feature'
import { batchesFeature } from '@/features/batches/feature'
import { bulkFeature } from '@/features/bulk/feature'
import type { CodeSlots } from '@/features/codes'
import { codesFeature } from '@/features/codes/feature'
import { companiesFeature } from '@/features/companies/feature'
import { importFeature } from '@/features/import/feature'
import { ordersFeature } from '@/features/orders/feature'
import { reportsFeature } from '@/features/reports/feature'
import type { Feature } from '@/features/types'
import { webhooksFeature } from '@/features/webhooks/feature'

/** These work on any backend with the five routes. */
const CORE_FEATURES: Feature[] = [codesFeature, importFeature, bulkFeature]

/** These need the bundled server. Their routes say so with `isFullOnly`, which hides them on another backend. */
const FULL_FEATURES: Feature[] = [
  batchesFeature,
  companiesFeature,
  ordersFeature,
  reportsFeature,
  activityFeature,
  accessFeature,
  webhooksFeature,
]

const FEATURES = [...CORE_FEATURES, ...FULL_FEATURES]

export const featureRoutes = FEATURES.flatMap((feature) => feature.routes ?? [])

/** In the order of the features above. */
export const navigationLinks = FEATURES.flatMap((feature) => feature.navigation ?? [])

export const codeSlots: CodeSlots = Object.assign({}, ...FEATURES.map((feature) => feature.codeSlots))
