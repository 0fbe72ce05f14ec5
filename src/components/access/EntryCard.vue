<script setup lang="ts">
import { watchEffect } from 'vue'
import BrandMark from '@/components/shell/BrandMark.vue'
import FormCard from '@/components/ui/FormCard.vue'
import type { SubmitForm } from '@/composables/shared/useSubmitForm'

// The frame of the two pages that come before signing in.
const props = defineProps<{ form: SubmitForm; title: string; submitLabel: string }>()

watchEffect(() => (document.title = `${props.title} · Discount Desk`))
</script>

<template>
  <div class="entry stack">
    <BrandMark />
    <FormCard :form="form" :submit-label="submitLabel">
      <template #heading
        ><h1>{{ title }}</h1></template
      >
      <slot />
    </FormCard>
    <p class="muted small"><slot name="note" /></p>
  </div>
</template>

<style scoped>
.entry {
  max-width: 400px;
  margin: 10vh auto 0;
}

h1 {
  font-size: 20px;
  font-weight: 650;
}

.entry :deep(.submit) {
  width: 100%;
}
</style>
