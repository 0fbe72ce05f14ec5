<script setup lang="ts">
import { ElButton } from 'element-plus'
import ModalDialog from '@/components/ui/ModalDialog.vue'

defineEmits<{ discard: []; close: [] }>()
</script>

<template>
  <ModalDialog title="Discard unsaved changes?" @close="$emit('close')">
    <p>If you leave this form now, the changes that you made will be lost.</p>
    <template #actions>
      <ElButton @click="$emit('close')">Keep editing</ElButton>
      <ElButton type="danger" @click="$emit('discard')">Discard changes</ElButton>
    </template>
  </ModalDialog>
</template>
