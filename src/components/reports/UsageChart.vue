<script setup lang="ts">
import { BarController, BarElement, CategoryScale, Chart, LinearScale, Tooltip } from 'chart.js'
import { ref, useTemplateRef, watchPostEffect } from 'vue'
import { useEventListener } from '@/composables/shared/useEventListener'
import { countOf } from '@/domain/codes/describe'
import { chartDays, type Usage } from '@/domain/reports/usage'
import { formatDate } from '@/domain/shared/calendar'
import { formatBdt } from '@/domain/shared/money'

Chart.register(BarController, BarElement, CategoryScale, LinearScale, Tooltip)

const props = defineProps<{ days: Usage['days'] }>()

const canvas = useTemplateRef('canvas')
// A canvas does not follow the stylesheet, so it is drawn again when the theme changes.
const themeChanges = ref(0)
useEventListener(matchMedia('(prefers-color-scheme: dark)'), 'change', () => themeChanges.value++)

watchPostEffect((onCleanup) => {
  void themeChanges.value
  const context = canvas.value?.getContext('2d')
  if (!context) return
  const token = (name: string): string => getComputedStyle(document.documentElement).getPropertyValue(name)
  const days = chartDays(props.days)
  const ticks = { color: token('--text-muted'), font: { family: token('--font') } }

  const chart = new Chart(context, {
    type: 'bar',
    data: {
      labels: days.map(({ date }) => formatDate(date)),
      datasets: [
        {
          data: days.map((day) => day.redemptions),
          backgroundColor: token('--accent'),
          borderRadius: 2,
          maxBarThickness: 28,
        },
      ],
    },
    options: {
      animation: false,
      maintainAspectRatio: false,
      interaction: { mode: 'index', intersect: false },
      scales: {
        x: { grid: { display: false }, ticks: { ...ticks, maxRotation: 0, autoSkipPadding: 48 } },
        y: {
          border: { display: false },
          grid: { color: token('--border') },
          ticks: { ...ticks, precision: 0, maxTicksLimit: 5 },
        },
      },
      plugins: {
        tooltip: {
          displayColors: false,
          callbacks: {
            label: ({ dataIndex }) =>
              `${countOf(days[dataIndex]?.redemptions ?? 0, 'redemption')}, ${formatBdt(days[dataIndex]?.discount_amount ?? 0)} given`,
          },
        },
      },
    },
  })
  onCleanup(() => chart.destroy())
})
</script>

<template>
  <canvas ref="canvas" role="img" aria-label="Redemptions by day. The table below has the same figures." />
</template>
