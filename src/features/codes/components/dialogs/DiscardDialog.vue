<script setup lang="ts">
import { ElButton } from 'element-plus'
import { useTranslator } from '@/i18n'
import english from '@/locales/en/codeDialogs'
import ModalDialog from '@/ui/components/ModalDialog.vue'

defineEmits<{ discard: []; close: [] }>()

const t = useTranslator(english)
</script>

<template>
  <ModalDialog :title="t('discard.title')" @close="$emit('close')">
    <p>{{ t('discard.warning') }}</p>
    <template #actions>
      <ElButton @click="$emit('close')">{{ t('discard.keep') }}</ElButton>
      <ElButton type="danger" @click="$emit('discard')">{{ t('discard.confirm') }}</ElButton>
    </template>
  </ModalDialog>
</template>
