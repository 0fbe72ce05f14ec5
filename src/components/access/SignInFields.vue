<script setup lang="ts">
import InputField from '@/components/ui/InputField.vue'
import { useTranslator } from '@/i18n'
import access from '@/locales/en/access'

const t = useTranslator(access)
</script>

<template>
  <InputField name="email" :label="t('access.email')" type="email" autocomplete="username" />
  <InputField name="password" :label="t('access.password')" type="password" autocomplete="current-password" />
</template>
