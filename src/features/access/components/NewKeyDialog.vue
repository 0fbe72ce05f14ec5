<script setup lang="ts">
import { ElButton } from 'element-plus'
import { ref } from 'vue'
import { ROLES } from '@/domain/access/roles'
import { newKeySchema } from '@/domain/access/schemas'
import { randomCode } from '@/domain/codes/randomCode'
import { useTranslator } from '@/i18n'
import access from '@/locales/en/access'
import CopyBox from '@/ui/components/CopyBox.vue'
import FormDialog from '@/ui/components/FormDialog.vue'
import InputField from '@/ui/components/InputField.vue'
import ModalDialog from '@/ui/components/ModalDialog.vue'
import { useSubmitForm } from '@/ui/composables/useSubmitForm'
import { createKey } from '../api/keys'
import { roleOptions } from './roleOptions'

const emit = defineEmits<{ created: []; close: [] }>()

const t = useTranslator(access)
const idempotencyKey = randomCode(24)
const key = ref<string>()
const form = useSubmitForm(newKeySchema, { name: '', role: 'billing' }, async (valid) => {
  key.value = await createKey(valid, idempotencyKey)
  emit('created')
})
</script>

<template>
  <ModalDialog v-if="key" :title="t('keys.copyTitle')" @close="emit('close')">
    <p>{{ t('keys.copyHint') }}</p>
    <CopyBox :text="key" :what="t('keys.theKey')" />
    <template #actions
      ><ElButton type="primary" @click="emit('close')">{{ t('keys.done') }}</ElButton></template
    >
  </ModalDialog>
  <FormDialog v-else :form="form" :title="t('keys.new')" :submit-label="t('keys.create')" @close="emit('close')">
    <InputField name="name" :label="t('access.name')" :hint="t('keys.nameHint')" />
    <InputField name="role" :label="t('access.role')" :options="roleOptions(ROLES)" />
  </FormDialog>
</template>
