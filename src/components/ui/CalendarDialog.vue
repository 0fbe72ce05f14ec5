<script setup lang="ts">
import dayjs from 'dayjs'
import { ElButton, ElDatePickerPanel } from 'element-plus'
import ModalDialog from './ModalDialog.vue'

const props = defineProps<{ date?: string; earliest?: string }>()
const emit = defineEmits<{ pick: [date: string]; close: [] }>()

// The panel works in the browser's local time, and so does this: neither passes through UTC.
const isTooEarly = (day: Date): boolean => dayjs(day).format('YYYY-MM-DD') < (props.earliest ?? '')

let chosen = props.date

// Arrow keys and the month and year lists also change the value. Only a click or Enter on a day settles it.
function settle({ target }: Event): void {
  const isDay = target instanceof Element && target.closest('.el-date-table td:not(.disabled)')
  if (isDay) setTimeout(() => chosen && emit('pick', chosen))
}
</script>

<template>
  <ModalDialog title="Choose a date" :width="372" @close="emit('close')">
    <div class="calendar" @click.capture="settle" @keydown.enter.capture="settle">
      <ElDatePickerPanel
        :model-value="date"
        value-format="YYYY-MM-DD"
        :border="false"
        :disabled-date="isTooEarly"
        @update:model-value="chosen = $event"
      />
    </div>
    <template #actions><ElButton @click="emit('close')">Cancel</ElButton></template>
  </ModalDialog>
</template>

<style scoped>
.calendar :deep(.el-date-picker) {
  width: 100%;
  --el-datepicker-hover-text-color: var(--accent-text);
}

.calendar :deep(.el-picker-panel__content) {
  width: auto;
  margin: var(--space-2) 0 0;
}

.calendar :deep(.el-date-picker__header) {
  padding: 0;
}

.calendar :deep(.el-picker-panel__icon-btn) {
  width: 28px;
  height: 28px;
  margin: 0;
}

.calendar :deep(td.today:not(.current) .el-date-table-cell__text) {
  color: var(--accent-text);
}

.calendar :deep(td.disabled .el-date-table-cell) {
  background: none;
  text-decoration: line-through;
}
</style>
