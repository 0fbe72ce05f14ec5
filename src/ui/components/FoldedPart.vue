<script setup lang="ts">
import { useTemplateRef, watchPostEffect } from 'vue'

// Something that few readers need, behind a line that opens it. It is open on paper.
const props = defineProps<{
  label: string
  /** Opens it when this becomes true, as for an error inside. Only the reader closes it. */
  opens?: boolean
}>()

const details = useTemplateRef('details')
watchPostEffect(() => {
  if (props.opens && details.value) details.value.open = true
})
</script>

<template>
  <details ref="details">
    <summary class="muted small">{{ label }}</summary>
    <slot />
  </details>
</template>

<style scoped>
summary {
  width: fit-content;
  line-height: 24px;
  cursor: pointer;
}

.card > details > summary {
  width: auto;
  padding: var(--space-3) var(--space-4);
  outline-offset: -2px;
}
</style>
