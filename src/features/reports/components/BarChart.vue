<script setup lang="ts">
import { useEventListener } from '@vueuse/core'
import { BarController, BarElement, CategoryScale, Chart, LinearScale, Tooltip, type Scale } from 'chart.js'
import { onScopeDispose, useTemplateRef, watchPostEffect } from 'vue'
import { localize } from '@/i18n'
import { bdt } from '@/i18n/message'

export interface Bar {
  label: string
  value: number
  /** Shown on pointing at the bar, in place of its value. */
  tooltip?: string
}

Chart.register(BarController, BarElement, CategoryScale, LinearScale, Tooltip)

const LONGEST_LABEL = 18
// Generous guesses, in pixels.
const CHARACTER_WIDTH = 7
const VALUE_AXIS_WIDTH = 100

const props = defineProps<{
  label: string
  bars: readonly Bar[]
  /** The values are counts. Otherwise they are BDT. */
  isCount?: boolean
  /** Lays the bars on their sides, so that each has room for its name. */
  isRanking?: boolean
  height: number
}>()

const canvas = useTemplateRef('canvas')
let chart: Chart | undefined

const shortened = (text: string): string =>
  text.length > LONGEST_LABEL ? `${text.slice(0, LONGEST_LABEL - 1)}…` : text

const valueText = (value: unknown): string => localize(props.isCount ? Number(value) : bdt(Number(value)))

/** Keeps the labels that fit, counting back from the last. Chart.js counts from the first, and so drops the latest. */
function thinLabels(axis: Scale): void {
  const labelWidth = CHARACTER_WIDTH * Math.max(0, ...props.bars.map(({ label }) => label.length + 2))
  const step = Math.ceil((axis.ticks.length * labelWidth) / Math.max(labelWidth, axis.chart.width - VALUE_AXIS_WIDTH))
  axis.ticks = axis.ticks.filter((_tick, index) => (axis.ticks.length - 1 - index) % step === 0)
}

function draw(): void {
  chart?.destroy()
  const context = canvas.value?.getContext('2d')
  if (!context) return
  const { bars, isCount, isRanking } = props
  const style = getComputedStyle(document.documentElement)
  const ticks = {
    color: style.getPropertyValue('--text-muted'),
    font: { family: style.getPropertyValue('--font') },
    maxRotation: 0,
  }
  const names = {
    grid: { display: false },
    ticks: { ...ticks, autoSkip: false },
    afterBuildTicks: isRanking ? undefined : thinLabels,
  }
  const values = {
    border: { display: false },
    grid: { color: style.getPropertyValue('--border') },
    ticks: { ...ticks, maxTicksLimit: 5, precision: isCount ? 0 : 2, callback: valueText },
  }

  chart = new Chart(context, {
    type: 'bar',
    data: {
      labels: bars.map(({ label }) => shortened(label)),
      datasets: [
        {
          data: bars.map(({ value }) => value),
          backgroundColor: style.getPropertyValue('--accent'),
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
      scales: isRanking ? { x: values, y: names } : { x: names, y: values },
      plugins: {
        tooltip: {
          displayColors: false,
          callbacks: {
            title: (items) => items.map(({ dataIndex }) => bars[dataIndex]?.label ?? ''),
            label: ({ dataIndex, raw }) => bars[dataIndex]?.tooltip ?? valueText(raw),
          },
        },
      },
    },
  })
}

watchPostEffect(draw)
onScopeDispose(() => chart?.destroy())
// A canvas does not follow the stylesheet, so it is drawn again for another theme, and for paper.
for (const query of ['(prefers-color-scheme: dark)', 'print']) useEventListener(matchMedia(query), 'change', draw)
</script>

<template>
  <div class="chart" :style="{ height: `${height}px` }">
    <canvas ref="canvas" role="img" :aria-label="label" />
  </div>
</template>

<style scoped>
.chart {
  position: relative;
  margin: var(--space-3) var(--space-4);
  break-inside: avoid;
}

/* A browser that prints the canvas as it was on the screen scales it to fit. */
@media print {
  canvas {
    max-width: 100%;
    object-fit: contain;
  }
}
</style>
