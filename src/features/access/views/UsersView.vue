<script setup lang="ts">
import { Pencil, Plus, Trash2, Unlink } from '@lucide/vue'
import { ElButton } from 'element-plus'
import { computed, shallowRef } from 'vue'
import { describeRole } from '@/domain/access/describe'
import type { User } from '@/domain/access/roles'
import { localize, useTranslator } from '@/i18n'
import { messagesOf } from '@/i18n/message'
import access from '@/locales/en/access'
import ConfirmDialog from '@/ui/components/ConfirmDialog.vue'
import InstantText from '@/ui/components/InstantText.vue'
import LoadedTable from '@/ui/components/LoadedTable.vue'
import PageHeader from '@/ui/components/PageHeader.vue'
import ToneBadge from '@/ui/components/ToneBadge.vue'
import { useAsyncData } from '@/ui/composables/useAsyncData'
import { useBackendStore } from '@/ui/stores/backend'
import { useToastStore } from '@/ui/stores/toasts'
import { listUsers, unlinkUser } from '../api/users'
import RemoveUserDialog from '../components/RemoveUserDialog.vue'
import UserDialog from '../components/UserDialog.vue'

const t = useTranslator(access)
const message = messagesOf(access)
const backend = useBackendStore()
const hasSso = computed(() => !!backend.signInMethods.sso_url)
const columns = computed(() => [
  { heading: t('access.name') },
  { heading: t('access.email') },
  { heading: t('access.role') },
  ...(hasSso.value ? [{ heading: t('users.sso') }] : []),
  { heading: t('users.addedAt') },
  { heading: t('access.actions'), isActions: true },
])

const toasts = useToastStore()
const { data: users, error, reload } = useAsyncData((signal) => listUsers({ signal }))
const editing = shallowRef<{ user?: User }>()
const removing = shallowRef<User>()
const unlinking = shallowRef<User>()

async function unlink({ id, email }: User): Promise<void> {
  await unlinkUser(id)
  toasts.show(message('users.unlinked', { email }))
  void reload()
}
</script>

<template>
  <PageHeader :title="t('users.title')">
    <ElButton type="primary" @click="editing = {}"><Plus />{{ t('users.new') }}</ElButton>
  </PageHeader>
  <div class="card">
    <LoadedTable
      v-slot="{ item: user }"
      :label="t('users.title')"
      :failure-title="t('users.loadFailed')"
      :columns="columns"
      :items="users"
      :error="error"
      @retry="reload"
    >
      <td class="wrap row-title">
        {{ user.name }} <ToneBadge v-if="user.id === backend.user?.id" tone="accent">{{ t('users.you') }}</ToneBadge>
      </td>
      <td class="wrap">{{ user.email }}</td>
      <td>{{ localize(describeRole(user.role)) }}</td>
      <td v-if="hasSso" :class="{ muted: !user.sso_linked }">
        {{ t(user.sso_linked ? 'users.linked' : 'users.notLinked') }}
      </td>
      <td><InstantText :at="user.created_at" /></td>
      <td class="row-actions row-aside">
        <button
          v-if="hasSso && user.sso_linked"
          type="button"
          class="icon-button"
          :aria-label="t('users.unlinkNamed', { email: user.email })"
          :title="t('users.unlink')"
          @click="unlinking = user"
        >
          <Unlink />
        </button>
        <button
          type="button"
          class="icon-button"
          :aria-label="t('users.editNamed', { email: user.email })"
          :title="t('users.edit')"
          @click="editing = { user }"
        >
          <Pencil />
        </button>
        <button
          type="button"
          class="icon-button"
          :aria-label="t('users.removeNamed', { email: user.email })"
          :title="t('users.remove')"
          @click="removing = user"
        >
          <Trash2 />
        </button>
      </td>
    </LoadedTable>
  </div>
  <UserDialog v-if="editing" :user="editing.user" @saved="reload" @close="editing = undefined" />
  <ConfirmDialog
    v-if="unlinking"
    :title="t('users.unlinkTitle')"
    :confirm-label="t('users.unlink')"
    :action="unlink.bind(null, unlinking)"
    @close="unlinking = undefined"
  >
    {{ t('users.unlinkWarning', { email: unlinking.email }) }}
  </ConfirmDialog>
  <RemoveUserDialog v-if="removing" :user="removing" @removed="reload" @close="removing = undefined" />
</template>
