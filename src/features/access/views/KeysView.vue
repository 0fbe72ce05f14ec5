<script setup lang="ts">
import { KeyRound, Plus, Trash2 } from '@lucide/vue'
import { ElButton } from 'element-plus'
import { computed, shallowRef } from 'vue'
import { describeAuthor, describeRole } from '@/domain/access/describe'
import type { ApiKey } from '@/domain/access/roles'
import { localize, useTranslator } from '@/i18n'
import { messagesOf } from '@/i18n/message'
import access from '@/locales/en/access'
import ConfirmDialog from '@/ui/components/ConfirmDialog.vue'
import EmptyState from '@/ui/components/EmptyState.vue'
import InstantText from '@/ui/components/InstantText.vue'
import LoadedTable from '@/ui/components/LoadedTable.vue'
import PageHeader from '@/ui/components/PageHeader.vue'
import { useAsyncData } from '@/ui/composables/useAsyncData'
import { useToastStore } from '@/ui/stores/toasts'
import { listKeys, revokeKey } from '../api/keys'
import NewKeyDialog from '../components/NewKeyDialog.vue'

const t = useTranslator(access)
const message = messagesOf(access)
const columns = computed(() => [
  { heading: t('access.name') },
  { heading: t('keys.key') },
  { heading: t('access.role') },
  { heading: t('keys.lastUsed') },
  { heading: t('keys.createdAt') },
  { heading: t('access.actions'), isActions: true },
])

const toasts = useToastStore()
const { data: keys, error, reload } = useAsyncData((signal) => listKeys({ signal }))
const isCreating = shallowRef(false)
const revoking = shallowRef<ApiKey>()

async function revoke({ id, name }: ApiKey): Promise<void> {
  await revokeKey(id)
  toasts.show(message('keys.revoked', { name }))
  void reload()
}
</script>

<template>
  <PageHeader :title="t('keys.title')">
    <ElButton type="primary" @click="isCreating = true"><Plus />{{ t('keys.new') }}</ElButton>
  </PageHeader>
  <div class="card">
    <LoadedTable
      :label="t('keys.title')"
      :failure-title="t('keys.loadFailed')"
      :columns="columns"
      :items="keys"
      :error="error"
      @retry="reload"
    >
      <template #default="{ item: key }">
        <td class="wrap row-title">{{ key.name }}</td>
        <td class="mono">{{ key.prefix }}…</td>
        <td>{{ localize(describeRole(key.role)) }}</td>
        <td>
          <InstantText v-if="key.last_used_at" :at="key.last_used_at" />
          <span v-else class="muted">{{ t('keys.noUse') }}</span>
        </td>
        <td>
          <InstantText :at="key.created_at" />
          {{ ' ' }}
          <span class="muted">{{ localize(describeAuthor(key.created_by)) }}</span>
        </td>
        <td class="row-actions row-aside">
          <button
            type="button"
            class="icon-button"
            :aria-label="t('keys.revokeNamed', { name: key.name })"
            :title="t('keys.revoke')"
            @click="revoking = key"
          >
            <Trash2 />
          </button>
        </td>
      </template>
      <template #empty>
        <EmptyState :icon="KeyRound" :title="t('keys.empty')">{{ t('keys.emptyHint') }}</EmptyState>
      </template>
    </LoadedTable>
  </div>
  <NewKeyDialog v-if="isCreating" @created="reload" @close="isCreating = false" />
  <ConfirmDialog
    v-if="revoking"
    :title="t('keys.revokeTitle')"
    :confirm-label="t('keys.revoke')"
    :action="revoke.bind(null, revoking)"
    @close="revoking = undefined"
  >
    {{ t('keys.revokeWarning', { name: revoking.name }) }}
  </ConfirmDialog>
</template>
