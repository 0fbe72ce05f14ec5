<script setup lang="ts">
import { ElButton } from 'element-plus'
import { computed, ref } from 'vue'
import type { ApiError } from '@/api/ApiError'
import type { DeactivationMode, DiscountCode } from '@/domain/codes/discountCode'
import { isUsed } from '@/domain/codes/locks'
import { useTranslator } from '@/i18n'
import english from '@/locales/en/codeDialogs'
import common from '@/locales/en/common'
import { settings } from '@/settings'
import BusyButton from '@/ui/components/BusyButton.vue'
import ModalDialog from '@/ui/components/ModalDialog.vue'
import DeactivationChoice from './DeactivationChoice.vue'

const props = defineProps<{ code: DiscountCode; isBusy?: boolean; error?: ApiError }>()
const emit = defineEmits<{ confirm: [mode?: DeactivationMode]; close: [] }>()

const t = useTranslator(english, common)

// A discount made by API has no future use to stop.
const mode = ref<DeactivationMode>(props.code.source === 'api' ? 'cancel_existing' : 'future_only')
const hasChoice = computed(() => settings.offersDeactivationChoice && isUsed(props.code))
</script>

<template>
  <ModalDialog
    :title="t('deactivate.title', { code: code.discount_code })"
    :is-busy="isBusy"
    :error="error"
    @close="emit('close')"
  >
    <p>{{ t(hasChoice ? 'deactivate.withChoice' : 'deactivate.withoutChoice') }}</p>
    <DeactivationChoice v-if="hasChoice" v-model="mode" />
    <template #actions>
      <ElButton :disabled="isBusy" @click="emit('close')">{{ t('common.cancel') }}</ElButton>
      <BusyButton
        :type="mode === 'cancel_existing' ? 'danger' : 'primary'"
        :is-busy="isBusy"
        @click="emit('confirm', hasChoice ? mode : undefined)"
      >
        {{ t('deactivate.confirm') }}
      </BusyButton>
    </template>
  </ModalDialog>
</template>
