// What the app and other features may import from this one.

// The list
export { loadSelectedCodes, type SelectedCodes } from './api/selectedCodes'
export { matchParams } from './api/exportCodes'
export { default as ExportButton } from './components/ExportButton.vue'
export { provideCodeSlots, type CodeSlots } from './composables/useCodeSlots'
export { listLocation } from './composables/useListQuery'
export type { Selection } from './composables/useSelection'
export { useDiscountCodeStore } from './stores/discountCodes'

// Reading and showing a code
export { readCode } from './api/codeReplies'
export { listCodes } from './api/discountCodes'
export { default as StateBadge } from './components/StateBadge.vue'
export { default as TermsSummary } from './components/TermsSummary.vue'

// Companies by name
export { bundledCompanies } from './api/companies/bundledCompanies'
export { default as CompanyField } from './components/CompanyField.vue'
export { useCompanyNames } from './composables/useCompanyNames'

// Saving a code
export { createCode } from './api/save/createCode'
export { deleteCode } from './api/save/deleteCode'
export type { Saved } from './api/save/saved'
export { updateCode } from './api/save/updateCode'

// Parts of the form
export { default as DeactivationChoice } from './components/dialogs/DeactivationChoice.vue'
export { default as DiscardDialog } from './components/dialogs/DiscardDialog.vue'
export { default as FormFrame } from './components/form/FormFrame.vue'
export { default as AmountSection } from './components/form/sections/AmountSection.vue'
export { default as AvailabilitySection } from './components/form/sections/AvailabilitySection.vue'
export { default as CampaignSection } from './components/form/sections/CampaignSection.vue'
export { default as FormSection } from './components/form/sections/FormSection.vue'
export { default as LimitsSection } from './components/form/sections/LimitsSection.vue'
export { default as MetadataSection } from './components/form/sections/MetadataSection.vue'
export { default as MoreTermsSection } from './components/form/sections/MoreTermsSection.vue'
export { useTermsForm } from './composables/useTermsForm'
