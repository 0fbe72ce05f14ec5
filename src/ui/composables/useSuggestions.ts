import { useTimeoutFn } from '@vueuse/core'
import { computed, onScopeDispose, reactive, ref } from 'vue'
import { latestRequest } from '@/api/latestRequest'
import { findNamed, MOST_SUGGESTIONS, rankSuggestions, type Suggestion } from '@/domain/shared/suggestions'

const PAUSE_MS = 150

export type Suggest = (text: string, signal: AbortSignal) => Promise<Suggestion[]>

export interface Suggestions {
  /** The last reply's stay while a newer one loads, so that the list does not flicker. */
  readonly items: readonly Suggestion[]
  readonly state: 'closed' | 'loading' | 'ready' | 'failed'
  /** The one that the text names beyond doubt. */
  readonly named: Suggestion | undefined
  ask: (text: string) => void
  close: () => void
}

/** What a `ComboBox` offers for the text in it. It asks after a pause in typing, and a slow reply never wins. */
export function useSuggestions(suggest: Suggest): Suggestions {
  const { data, error, run, cancel } = latestRequest<{ text: string; found: Suggestion[] }>()
  const asked = ref<string>()

  const pause = useTimeoutFn(
    (text: string) => run(async (signal) => ({ text, found: rankSuggestions(await suggest(text, signal), text) })),
    PAUSE_MS,
    { immediate: false },
  )

  function ask(typed: string): void {
    const text = typed.trim()
    if (text === asked.value && !error.value) return
    cancel()
    error.value = undefined
    asked.value = text
    pause.start(text)
  }

  function close(): void {
    pause.stop()
    cancel()
    asked.value = data.value = error.value = undefined
  }
  onScopeDispose(close)

  const state = computed((): Suggestions['state'] => {
    if (asked.value === undefined) return 'closed'
    if (error.value) return 'failed'
    return data.value?.text === asked.value ? 'ready' : 'loading'
  })

  return reactive({
    items: computed(() => (error.value ? [] : (data.value?.found.slice(0, MOST_SUGGESTIONS) ?? []))),
    state,
    named: computed(() =>
      state.value === 'ready' && data.value ? findNamed(data.value.found, data.value.text) : undefined,
    ),
    ask,
    close,
  })
}
