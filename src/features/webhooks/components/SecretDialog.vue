<script setup lang="ts">
import { ElButton } from 'element-plus'
import { useTranslator } from '@/i18n'
import english from '@/locales/en/webhooks'
import CopyBox from '@/ui/components/CopyBox.vue'
import ModalDialog from '@/ui/components/ModalDialog.vue'

defineProps<{ secret: string }>()
defineEmits<{ close: [] }>()

const t = useTranslator(english)
</script>

<template>
  <ModalDialog :title="t('webhooks.copyTitle')" :width="520" @close="$emit('close')">
    <p>{{ t('webhooks.copyHint') }}</p>
    <CopyBox :text="secret" :what="t('webhooks.secret')" />
    <template #actions>
      <ElButton type="primary" @click="$emit('close')">{{ t('webhooks.done') }}</ElButton>
    </template>
  </ModalDialog>
</template>
