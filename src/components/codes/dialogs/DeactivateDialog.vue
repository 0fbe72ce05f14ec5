<script setup lang="ts">
import { ElButton } from 'element-plus'
import { computed, ref } from 'vue'
import type { ApiError } from '@/api/client/ApiError'
import BusyButton from '@/components/ui/BusyButton.vue'
import ModalDialog from '@/components/ui/ModalDialog.vue'
import type { DeactivationMode, DiscountCode } from '@/domain/codes/discountCode'
import { isUsed } from '@/domain/codes/locks'
import { settings } from '@/settings'
import DeactivationChoice from './DeactivationChoice.vue'

const props = defineProps<{ code: DiscountCode; isBusy?: boolean; error?: ApiError }>()
const emit = defineEmits<{ confirm: [mode?: DeactivationMode]; close: [] }>()

// A discount made by API has no future use to stop.
const mode = ref<DeactivationMode>(props.code.source === 'api' ? 'cancel_existing' : 'future_only')
const hasChoice = computed(() => settings.offersDeactivationChoice && isUsed(props.code))
</script>

<template>
  <ModalDialog :title="`Deactivate ${code.discount_code}?`" :is-busy="isBusy" :error="error" @close="emit('close')">
    <p>
      Deactivating this code will prevent any new usage.
      {{
        hasChoice
          ? 'Do you also want to cancel existing discounts for users who have used this code?'
          : 'You can activate it again later.'
      }}
    </p>
    <DeactivationChoice v-if="hasChoice" v-model="mode" />
    <template #actions>
      <ElButton :disabled="isBusy" @click="emit('close')">Cancel</ElButton>
      <BusyButton
        :type="mode === 'cancel_existing' ? 'danger' : 'primary'"
        :is-busy="isBusy"
        @click="emit('confirm', hasChoice ? mode : undefined)"
      >
        Deactivate
      </BusyButton>
    </template>
  </ModalDialog>
</template>
