<script setup lang="ts">
import { ElButton } from 'element-plus'
import { ref } from 'vue'
import { createKey } from '@/api/access/access'
import CopyBox from '@/components/ui/CopyBox.vue'
import FormDialog from '@/components/ui/FormDialog.vue'
import ModalDialog from '@/components/ui/ModalDialog.vue'
import PlainField from '@/components/ui/PlainField.vue'
import { usePlainForm } from '@/composables/shared/usePlainForm'
import { ROLES } from '@/domain/access/roles'
import { newKeySchema } from '@/domain/access/schemas'
import { randomCode } from '@/domain/codes/randomCode'
import { roleOptions } from './roleOptions'

const emit = defineEmits<{ created: []; close: [] }>()

const idempotencyKey = randomCode(24)
const key = ref<string>()
const form = usePlainForm(newKeySchema, { name: '', role: 'billing' }, async (valid) => {
  key.value = await createKey(valid, idempotencyKey)
  emit('created')
})
</script>

<template>
  <ModalDialog v-if="key" title="Copy your key now" @close="emit('close')">
    <p>It is stored hashed, so it cannot be shown again. Send it as a bearer token in the Authorization header.</p>
    <CopyBox :text="key" what="the key" />
    <template #actions><ElButton type="primary" @click="emit('close')">Done</ElButton></template>
  </ModalDialog>
  <FormDialog v-else :form="form" title="New API key" submit-label="Create" @close="emit('close')">
    <PlainField
      :form="form"
      name="name"
      label="Name"
      hint="The system that will use it. The activity log shows this name."
    />
    <PlainField :form="form" name="role" label="Role" :options="roleOptions(ROLES)" />
  </FormDialog>
</template>
