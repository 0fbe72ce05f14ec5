<script setup lang="ts">
import { useRouter } from 'vue-router'

// For links that repeat on every row. RouterLink resolves its route, and redraws whenever the URL changes.
const props = defineProps<{ to: string }>()

const router = useRouter()

function follow(event: MouseEvent): void {
  if (event.metaKey || event.ctrlKey || event.shiftKey || event.altKey) return
  event.preventDefault()
  void router.push(props.to)
}
</script>

<template>
  <a :href="router.options.history.createHref(to)" @click="follow"><slot /></a>
</template>
