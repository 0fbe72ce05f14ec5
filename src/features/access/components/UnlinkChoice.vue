<script setup lang="ts">
import { computed, useId, watch } from 'vue'
import type { User } from '@/domain/access/roles'
import { useTranslator } from '@/i18n'
import access from '@/locales/en/access'
import { useBackendStore } from '@/ui/stores/backend'

// Single sign-on knows a linked user by their account, so a new address alone does not change who gets in.
const props = defineProps<{ user: User; /** As typed. */ email: string }>()
const isChosen = defineModel<boolean>({ required: true })

const t = useTranslator(access)
const backend = useBackendStore()
const id = useId()

const isOffered = computed(
  () =>
    !!backend.signInMethods.sso_url && props.user.sso_linked && props.email.trim().toLowerCase() !== props.user.email,
)
watch(isOffered, () => (isChosen.value = false))
</script>

<template>
  <div v-if="isOffered" class="unlink">
    <label class="check">
      <input v-model="isChosen" type="checkbox" :aria-describedby="id" />
      {{ t('users.unlinkOld') }}
    </label>
    <p :id="id" class="muted small">{{ t('users.unlinkOldHint') }}</p>
  </div>
</template>

<style scoped>
.unlink {
  margin-bottom: var(--space-5);
}
</style>
