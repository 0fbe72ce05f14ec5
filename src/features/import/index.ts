// What other features may import from this one: the steps of an import, for a spreadsheet of their own.

export { findExisting } from './api/findExisting'
export { postRows } from './api/postRows'
export { default as SheetSteps } from './components/SheetSteps.vue'
export { withWorkerRequests, useSheetImport } from './stores/sheetImport'
export { connectTo } from './stores/sheetWorker'
