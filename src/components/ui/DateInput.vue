<script setup lang="ts">
import { CalendarDays } from '@lucide/vue'
import { ElInput } from 'element-plus'
import { defineAsyncComponent, ref } from 'vue'
import { readDate } from '@/domain/readDate'

const CalendarDialog = defineAsyncComponent(() => import('./CalendarDialog.vue'))

// A text box beside a calendar, because ElDatePicker's own box silently drops text that it cannot parse.
defineOptions({ inheritAttrs: false })
defineProps<{ earliest?: string; calendarLabel: string }>()

const text = defineModel<string>({ required: true })
const isPicking = ref(false)

function pick(date: string): void {
  text.value = date
  isPicking.value = false
}
</script>

<template>
  <ElInput v-model="text" v-bind="$attrs" placeholder="YYYY-MM-DD">
    <template #suffix>
      <button
        v-if="!$attrs.disabled"
        type="button"
        class="icon-button"
        :aria-label="calendarLabel"
        :title="calendarLabel"
        @click.stop="isPicking = true"
      >
        <CalendarDays />
      </button>
    </template>
  </ElInput>
  <CalendarDialog
    v-if="isPicking"
    :date="readDate(text).value"
    :earliest="earliest"
    @pick="pick"
    @close="isPicking = false"
  />
</template>

<style scoped>
.icon-button {
  display: grid;
  margin-right: calc(-1 * var(--space-2));
}
</style>
