<script setup lang="ts">
import { computed } from 'vue'
import { formatter, localize } from '@/i18n'
import type { Message } from '@/i18n/message'

// A sentence with markup in it. A slot that is named after one of its values takes that value's place.
const props = defineProps<{ message: Message }>()

const parts = computed(() => formatter.value.split(props.message))
</script>

<template>
  <template v-for="(part, index) in parts" :key="index">
    <slot v-if="index % 2" :name="part" :text="localize(message.values?.[part])">{{
      localize(message.values?.[part])
    }}</slot>
    <template v-else>{{ part }}</template>
  </template>
</template>
