<script setup lang="ts">
import { CalendarDays } from '@lucide/vue'
import { ElInput } from 'element-plus'
import { useTemplateRef } from 'vue'
import { readDate } from '@/domain/shared/readDate'
import { useTranslator } from '@/i18n'
import ui from '@/locales/en/ui'

// A text box beside the browser's own calendar. ElDatePicker silently drops text that it cannot parse, and its
// arrow keys move the selection without moving the focus.
defineOptions({ inheritAttrs: false })
defineProps<{ earliest?: string; calendarLabel: string }>()

const t = useTranslator(ui)
const text = defineModel<string>({ required: true })
const calendar = useTemplateRef('calendar')
</script>

<template>
  <ElInput v-model="text" v-bind="$attrs" :placeholder="t('ui.datePattern')">
    <template #suffix>
      <span v-if="!$attrs.disabled" class="picker" @click.stop>
        <button
          type="button"
          class="icon-button"
          :aria-label="calendarLabel"
          :title="calendarLabel"
          @click="calendar?.showPicker()"
        >
          <CalendarDays />
        </button>
        <input
          ref="calendar"
          type="date"
          tabindex="-1"
          aria-hidden="true"
          :value="readDate(text).value"
          :min="earliest"
          @change="text = calendar?.value ?? text"
        />
      </span>
    </template>
  </ElInput>
</template>

<style scoped>
.picker {
  position: relative;
  display: grid;
  margin-right: calc(-1 * var(--space-2));
}

input {
  position: absolute;
  inset: 0;
  width: 100%;
  opacity: 0;
  pointer-events: none;
}

/* A phone opens its calendar for a tap on the input itself. */
@media (pointer: coarse) {
  input {
    pointer-events: auto;
  }
}
</style>
