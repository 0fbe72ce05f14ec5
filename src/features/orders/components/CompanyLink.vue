<script setup lang="ts">
import { RouterLink } from 'vue-router'
import type { CompanyId } from '@/domain/codes/fields'
import NameAndId from '@/ui/components/NameAndId.vue'
import { companyLocation } from '../composables/companyLocation'

// A company in a cell or a list of facts: its name, and its id under it.
defineProps<{ id: CompanyId; name?: string | null }>()
</script>

<template>
  <RouterLink class="long-id" :to="companyLocation(id)"><NameAndId :id="id" :name="name" is-stacked /></RouterLink>
</template>

<style scoped>
dd > .long-id {
  width: fit-content;
}
</style>
