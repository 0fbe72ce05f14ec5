<script setup lang="ts">
import { usePreferredDark } from '@vueuse/core'
import { BarController, BarElement, CategoryScale, Chart, LinearScale, Tooltip } from 'chart.js'
import { useTemplateRef, watchPostEffect } from 'vue'
import { chartDays, type Usage } from '@/domain/reports/usage'
import { localize, useTranslator } from '@/i18n'
import { bdt } from '@/i18n/message'
import usage from '@/locales/en/usage'

Chart.register(BarController, BarElement, CategoryScale, LinearScale, Tooltip)

const props = defineProps<{ days: Usage['days'] }>()

const t = useTranslator(usage)
const canvas = useTemplateRef('canvas')
// A canvas does not follow the stylesheet, so it is drawn again when the theme changes.
const isDark = usePreferredDark()

watchPostEffect((onCleanup) => {
  void isDark.value
  const context = canvas.value?.getContext('2d')
  if (!context) return
  const token = (name: string): string => getComputedStyle(document.documentElement).getPropertyValue(name)
  const days = chartDays(props.days)
  const ticks = { color: token('--text-muted'), font: { family: token('--font') } }

  const chart = new Chart(context, {
    type: 'bar',
    data: {
      labels: days.map(({ date }) => localize({ date })),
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
          ticks: { ...ticks, precision: 0, maxTicksLimit: 5, callback: (value) => localize(value) },
        },
      },
      plugins: {
        tooltip: {
          displayColors: false,
          callbacks: {
            label: ({ dataIndex }) =>
              t('usageCard.tooltip', {
                count: days[dataIndex]?.redemptions ?? 0,
                discount: bdt(days[dataIndex]?.discount_amount ?? 0),
              }),
          },
        },
      },
    },
  })
  onCleanup(() => chart.destroy())
})
</script>

<template>
  <canvas ref="canvas" role="img" :aria-label="t('usageCard.chart')" />
</template>
