<script setup lang="ts">
import { watchEffect } from 'vue'
import BrandMark from '@/ui/components/BrandMark.vue'
import FormCard from '@/ui/components/FormCard.vue'
import type { SubmitForm } from '@/ui/composables/useSubmitForm'

// The frame of the pages that come before signing in.
const props = defineProps<{ title: string; form?: SubmitForm; submitLabel?: string }>()

watchEffect(() => (document.title = `${props.title} · Discount Desk`))
</script>

<template>
  <div class="entry stack">
    <BrandMark />
    <FormCard v-if="form && submitLabel" :form="form" :submit-label="submitLabel">
      <template #heading
        ><h1>{{ title }}</h1></template
      >
      <slot />
    </FormCard>
    <div v-else class="card padded stack">
      <h1>{{ title }}</h1>
      <slot />
    </div>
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
