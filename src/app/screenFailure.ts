import { defineStore } from 'pinia'
import { ref } from 'vue'
import { isMissingChunk, reloadOnce } from './staleBuild'

/** A screen that could not be drawn or fetched. The error boundary shows it. */
export const useScreenFailureStore = defineStore('discount-desk:screenFailure', () => {
  const failure = ref<'render' | 'chunk'>()

  function report(error: unknown, href?: string): void {
    if (isMissingChunk(error)) {
      if (!reloadOnce(href)) failure.value = 'chunk'
      return
    }
    console.error(error)
    failure.value = 'render'
  }

  const clear = (): void => (failure.value = undefined)

  return { failure, report, clear }
})
