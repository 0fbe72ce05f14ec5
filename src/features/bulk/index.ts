// What the app and other features may import from this one.

export { default as JobReport } from './components/JobReport.vue'
export { useJob } from './composables/useJob'
export { writeEachCode, type Job } from './stores/writeEachCode'
