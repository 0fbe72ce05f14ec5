<script setup lang="ts">
import DateInput from '@/components/ui/DateInput.vue'
import FormField from '@/components/ui/FormField.vue'
import { useBackendStore } from '@/stores/shared/backend'

defineProps<{ error?: string }>()

/** The typed date, or null for no expiry. */
const typed = defineModel<string | null>({ required: true })
const backend = useBackendStore()
</script>

<template>
  <div>
    <FormField
      v-slot="{ control }"
      label="Expiration Date"
      :hint="`Valid through the end of this day, ${backend.timeZone} time.`"
      :error="error"
    >
      <DateInput
        v-bind="control"
        :model-value="typed ?? ''"
        :disabled="typed === null"
        :earliest="backend.today"
        calendar-label="Pick the last day"
        @update:model-value="typed = $event"
      />
    </FormField>
    <label class="check"
      ><input type="checkbox" :checked="typed === null" @change="typed = typed === null ? '' : null" />Never
      expire</label
    >
  </div>
</template>
