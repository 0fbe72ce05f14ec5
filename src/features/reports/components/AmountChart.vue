<script setup lang="ts">
import { usePreferredDark } from '@vueuse/core'
import { BarController, BarElement, CategoryScale, Chart, LinearScale, Tooltip } from 'chart.js'
import { useTemplateRef, watchPostEffect } from 'vue'
import { localize } from '@/i18n'
import { bdt } from '@/i18n/message'

Chart.register(BarController, BarElement, CategoryScale, LinearScale, Tooltip)

const LONGEST_LABEL = 18

const props = defineProps<{
  label: string
  bars: readonly { label: string; amount: number }[]
  /** Lays the bars on their sides, so that each has room for its name. */
  isRanking?: boolean
}>()

const canvas = useTemplateRef('canvas')
// A canvas does not follow the stylesheet, so it is drawn again when the theme changes.
const isDark = usePreferredDark()

const shortened = (text: string): string =>
  text.length > LONGEST_LABEL ? `${text.slice(0, LONGEST_LABEL - 1)}…` : text

watchPostEffect((onCleanup) => {
  void isDark.value
  const context = canvas.value?.getContext('2d')
  if (!context) return
  const { bars, isRanking } = props
  const style = getComputedStyle(document.documentElement)
  const ticks = {
    color: style.getPropertyValue('--text-muted'),
    font: { family: style.getPropertyValue('--font') },
    maxRotation: 0,
  }
  const names = { grid: { display: false }, ticks: { ...ticks, autoSkip: !isRanking, autoSkipPadding: 12 } }
  const amounts = {
    border: { display: false },
    grid: { color: style.getPropertyValue('--border') },
    ticks: { ...ticks, maxTicksLimit: 5, callback: (value: string | number) => localize(bdt(Number(value))) },
  }
  const backgroundColor = style.getPropertyValue('--accent')

  const chart = new Chart(context, {
    type: 'bar',
    data: {
      labels: bars.map(({ label }) => shortened(label)),
      datasets: [
        {
          data: bars.map(({ amount }) => amount),
          backgroundColor,
          borderRadius: 2,
          maxBarThickness: isRanking ? 16 : 48,
        },
      ],
    },
    options: {
      indexAxis: isRanking ? 'y' : 'x',
      animation: false,
      maintainAspectRatio: false,
      interaction: { mode: 'index', axis: isRanking ? 'y' : 'x', intersect: false },
      scales: isRanking ? { x: amounts, y: names } : { x: names, y: amounts },
      plugins: {
        tooltip: {
          displayColors: false,
          callbacks: {
            title: (items) => items.map(({ dataIndex }) => bars[dataIndex]?.label ?? ''),
            label: ({ raw }) => localize(bdt(Number(raw))),
          },
        },
      },
    },
  })
  onCleanup(() => chart.destroy())
})
</script>

<template>
  <div class="chart" :style="{ height: `${isRanking ? 40 + 24 * bars.length : 220}px` }">
    <canvas ref="canvas" role="img" :aria-label="label" />
  </div>
</template>

<style scoped>
.chart {
  position: relative;
  margin: var(--space-3) var(--space-4);
}
</style>
