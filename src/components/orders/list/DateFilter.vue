<script setup lang="ts">
import { computed, ref, useId, watch } from 'vue'
import DateInput from '@/components/ui/DateInput.vue'
import { readDate } from '@/domain/shared/readDate'
import { useTranslator } from '@/i18n'
import english from '@/locales/en/orderScreens'

const props = defineProps<{ label: string; calendarLabel: string; date?: string }>()
const emit = defineEmits<{ change: [date: string] }>()

const t = useTranslator(english)
const id = useId()
const text = ref(props.date ?? '')
const isTyping = ref(false)

/** Undefined while the text is no date. */
const typed = computed(() => (text.value.trim() ? readDate(text.value).value : ''))
const isWrong = computed(() => typed.value === undefined && !isTyping.value)

watch(typed, (date) => date !== undefined && date !== (props.date ?? '') && emit('change', date))
watch(
  () => props.date ?? '',
  (date) => date !== typed.value && (text.value = date),
)
</script>

<template>
  <div class="date small" @focusin="isTyping = true" @focusout="isTyping = false">
    <label class="muted" :for="id">{{ label }}</label>
    <DateInput
      :id="id"
      v-model="text"
      :calendar-label="calendarLabel"
      :aria-invalid="isWrong || undefined"
      :aria-describedby="isWrong ? `${id}-error` : undefined"
    />
    <p v-if="isWrong" :id="`${id}-error`" role="alert">{{ t('orderList.notADate') }}</p>
  </div>
</template>

<style scoped>
.date {
  display: grid;
  grid-template-columns: auto 156px;
  align-items: center;
  gap: 2px var(--space-2);
}

p {
  grid-column: -2;
  color: var(--danger);
}

@media (max-width: 600px) {
  .date {
    flex: 1 1 40%;
    grid-template-columns: minmax(0, 1fr);
    align-self: start;
  }
}
</style>
