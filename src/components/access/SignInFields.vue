<script setup lang="ts">
import PlainField from '@/components/ui/PlainField.vue'
import type { PlainForm } from '@/composables/shared/usePlainForm'

defineProps<{ form: PlainForm }>()
</script>

<template>
  <PlainField :form="form" name="email" label="Email" type="email" autocomplete="username" />
  <PlainField :form="form" name="password" label="Password" type="password" autocomplete="current-password" />
</template>
