<script setup lang="ts">
import { KeyRound, Plus, Trash2 } from '@lucide/vue'
import { ElButton } from 'element-plus'
import { shallowRef } from 'vue'
import { listKeys, revokeKey } from '@/api/access/access'
import NewKeyDialog from '@/components/access/NewKeyDialog.vue'
import ConfirmDialog from '@/components/ui/ConfirmDialog.vue'
import EmptyState from '@/components/ui/EmptyState.vue'
import InstantText from '@/components/ui/InstantText.vue'
import LoadedTable from '@/components/ui/LoadedTable.vue'
import PageHeader from '@/components/ui/PageHeader.vue'
import { useAsyncData } from '@/composables/shared/useAsyncData'
import type { ApiKey } from '@/domain/access/roles'
import { choiceLabel } from '@/domain/codes/describe'
import { useToastStore } from '@/stores/shared/toasts'

const COLUMNS = [
  { heading: 'Name' },
  { heading: 'Key' },
  { heading: 'Role' },
  { heading: 'Created' },
  { heading: 'Actions', isNumeric: true },
]

const toasts = useToastStore()
const { data: keys, error, reload } = useAsyncData((signal) => listKeys({ signal }))
const isCreating = shallowRef(false)
const revoking = shallowRef<ApiKey>()

async function revoke({ id, name }: ApiKey): Promise<void> {
  await revokeKey(id)
  toasts.show(`The key ${name} has been revoked.`)
  void reload()
}
</script>

<template>
  <PageHeader title="API keys">
    <ElButton type="primary" @click="isCreating = true"><Plus />New API key</ElButton>
  </PageHeader>
  <div class="card">
    <LoadedTable subject="API keys" :columns="COLUMNS" :items="keys" :error="error" @retry="reload">
      <template #default="{ item: key }">
        <td>{{ key.name }}</td>
        <td class="mono">{{ key.prefix }}…</td>
        <td>{{ choiceLabel(key.role) }}</td>
        <td>
          <InstantText :at="key.created_at" /> <span class="muted">by {{ key.created_by }}</span>
        </td>
        <td class="numeric">
          <button
            type="button"
            class="icon-button"
            :aria-label="`Revoke ${key.name}`"
            title="Revoke"
            @click="revoking = key"
          >
            <Trash2 />
          </button>
        </td>
      </template>
      <template #empty>
        <EmptyState :icon="KeyRound" title="No API keys yet"
          >A key lets your billing system quote and redeem codes.</EmptyState
        >
      </template>
    </LoadedTable>
  </div>
  <NewKeyDialog v-if="isCreating" @created="reload" @close="isCreating = false" />
  <ConfirmDialog
    v-if="revoking"
    title="Revoke this key?"
    confirm-label="Revoke"
    :action="revoke.bind(null, revoking)"
    @close="revoking = undefined"
  >
    Any system that uses the key {{ revoking.name }} will be refused from now on. This cannot be undone.
  </ConfirmDialog>
</template>
