import { readonly, ref } from 'vue'

const count = ref(0)

export const requestsInFlight = readonly(count)

/** Counts the work as in flight until it settles, however it settles. */
export async function counted<T>(work: () => Promise<T>): Promise<T> {
  count.value++
  try {
    return await work()
  } finally {
    count.value--
  }
}
