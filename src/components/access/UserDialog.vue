<script setup lang="ts">
import { addUser } from '@/api/access/access'
import FormDialog from '@/components/ui/FormDialog.vue'
import PlainField from '@/components/ui/PlainField.vue'
import { usePlainForm } from '@/composables/shared/usePlainForm'
import { USER_ROLES, type User } from '@/domain/access/roles'
import { PASSWORD_LENGTH, newUserSchema, userChangeSchema } from '@/domain/access/schemas'
import { useAccountStore } from '@/stores/access/account'
import { useToastStore } from '@/stores/shared/toasts'
import { roleOptions } from './roleOptions'

const { user } = defineProps<{ user?: User }>()
const emit = defineEmits<{ saved: []; close: [] }>()

const account = useAccountStore()
const toasts = useToastStore()

const initial = { name: user?.name ?? '', email: user?.email ?? '', role: user?.role ?? 'editor', password: '' }
const form = usePlainForm(user ? userChangeSchema : newUserSchema, initial, async (valid) => {
  await (user ? account.updateUser(user.id, valid) : addUser(newUserSchema.parse(valid)))
  toasts.show(`${valid.email} has been ${user ? 'updated' : 'added'}.`)
  emit('saved')
  emit('close')
})
</script>

<template>
  <FormDialog
    :form="form"
    :title="user ? 'Edit user' : 'Add a user'"
    :submit-label="user ? 'Save' : 'Add'"
    @close="emit('close')"
  >
    <PlainField :form="form" name="name" label="Name" />
    <PlainField :form="form" name="email" label="Email" type="email" />
    <PlainField :form="form" name="role" label="Role" :options="roleOptions(USER_ROLES)" />
    <PlainField
      :form="form"
      name="password"
      :label="user ? 'New password' : 'Password'"
      type="password"
      autocomplete="new-password"
      :is-optional="!!user"
      :hint="
        user
          ? 'Setting one signs them out elsewhere.'
          : `At least ${PASSWORD_LENGTH.least} characters. No email is sent, so pass it on.`
      "
    />
  </FormDialog>
</template>
