// What the app and other features may import from this one.

export { discountTermsReply, listOrders } from './api/orderHistory'
export { getRenewals, redemptionReply } from './api/redemptions'
export { listGuessers } from './api/refusals'
export { default as CompanyLink } from './components/CompanyLink.vue'
export { default as VoidOrderDialog } from './components/detail/VoidOrderDialog.vue'
export { default as OrderTable } from './components/list/OrderTable.vue'
export { default as RefusalTable } from './components/refusals/RefusalTable.vue'
export { default as VoidRedemptionDialog } from './components/VoidRedemptionDialog.vue'
export { companyLocation } from './composables/companyLocation'
