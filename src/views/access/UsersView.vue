<script setup lang="ts">
import { Pencil, Plus, Trash2 } from '@lucide/vue'
import { ElButton } from 'element-plus'
import { shallowRef } from 'vue'
import { listUsers, removeUser } from '@/api/access/access'
import UserDialog from '@/components/access/UserDialog.vue'
import ConfirmDialog from '@/components/ui/ConfirmDialog.vue'
import InstantText from '@/components/ui/InstantText.vue'
import LoadedTable from '@/components/ui/LoadedTable.vue'
import PageHeader from '@/components/ui/PageHeader.vue'
import ToneBadge from '@/components/ui/ToneBadge.vue'
import { useAsyncData } from '@/composables/shared/useAsyncData'
import type { User } from '@/domain/access/roles'
import { choiceLabel } from '@/domain/codes/describe'
import { useBackendStore } from '@/stores/shared/backend'
import { useToastStore } from '@/stores/shared/toasts'

const COLUMNS = [
  { heading: 'Name' },
  { heading: 'Email' },
  { heading: 'Role' },
  { heading: 'Added' },
  { heading: 'Actions', isNumeric: true },
]

const backend = useBackendStore()
const toasts = useToastStore()
const { data: users, error, reload } = useAsyncData((signal) => listUsers({ signal }))
const editing = shallowRef<{ user?: User }>()
const removing = shallowRef<User>()

async function remove({ id, email }: User): Promise<void> {
  await removeUser(id)
  toasts.show(`${email} has been removed.`)
  void reload()
}
</script>

<template>
  <PageHeader title="Users">
    <ElButton type="primary" @click="editing = {}"><Plus />Add user</ElButton>
  </PageHeader>
  <div class="card">
    <LoadedTable
      v-slot="{ item: user }"
      subject="Users"
      :columns="COLUMNS"
      :items="users"
      :error="error"
      @retry="reload"
    >
      <td>{{ user.name }} <ToneBadge v-if="user.id === backend.user?.id" tone="accent">You</ToneBadge></td>
      <td>{{ user.email }}</td>
      <td>{{ choiceLabel(user.role) }}</td>
      <td><InstantText :at="user.created_at" /></td>
      <td class="numeric">
        <button
          type="button"
          class="icon-button"
          :aria-label="`Edit ${user.email}`"
          title="Edit"
          @click="editing = { user }"
        >
          <Pencil />
        </button>
        <button
          type="button"
          class="icon-button"
          :aria-label="`Remove ${user.email}`"
          title="Remove"
          @click="removing = user"
        >
          <Trash2 />
        </button>
      </td>
    </LoadedTable>
  </div>
  <UserDialog v-if="editing" :user="editing.user" @saved="reload" @close="editing = undefined" />
  <ConfirmDialog
    v-if="removing"
    title="Remove this user?"
    confirm-label="Remove"
    :action="remove.bind(null, removing)"
    @close="removing = undefined"
  >
    {{ removing.email }} will be signed out at once. Their changes stay in the activity log.
  </ConfirmDialog>
</template>
