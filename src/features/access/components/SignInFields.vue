<script setup lang="ts">
import { useTranslator } from '@/i18n'
import access from '@/locales/en/access'
import InputField from '@/ui/components/InputField.vue'

const t = useTranslator(access)
</script>

<template>
  <InputField name="email" :label="t('access.email')" type="email" autocomplete="username" />
  <InputField name="password" :label="t('access.password')" type="password" autocomplete="current-password" />
</template>
