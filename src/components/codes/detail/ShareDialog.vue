<script setup lang="ts">
import { ElButton } from 'element-plus'
import { computed, ref } from 'vue'
import CopyBox from '@/components/ui/CopyBox.vue'
import ModalDialog from '@/components/ui/ModalDialog.vue'
import NoticeBox from '@/components/ui/NoticeBox.vue'
import RadioCards from '@/components/ui/RadioCards.vue'
import type { DiscountCode } from '@/domain/codes/discountCode'
import { stateOf } from '@/domain/codes/state'
import { explainState } from '@/domain/codes/summary'
import { download } from '@/download'
import { useBackendStore } from '@/stores/shared/backend'
import RedemptionWatch from '../../orders/RedemptionWatch.vue'
import { qrPng, qrSvg } from './qrImages'

const KINDS = [
  { value: 'link', label: 'Link' },
  { value: 'code', label: 'Code only' },
]

const props = defineProps<{ code: DiscountCode }>()
defineEmits<{ redeemed: []; close: [] }>()

const backend = useBackendStore()
const kind = ref(backend.shareUrl ? 'link' : 'code')
const spelling = computed(() => props.code.discount_code)
const text = computed(() =>
  kind.value === 'link' ? backend.shareUrl.replaceAll('{code}', encodeURIComponent(spelling.value)) : spelling.value,
)
const svg = computed(() => qrSvg(text.value))
// As it was on opening: the redemption that this dialog waits for may be the one that uses the code up.
const warning = stateOf(props.code, backend.today) === 'active' ? undefined : explainState(props.code, backend.today)

const savePng = async (): Promise<void> => download(`${spelling.value}.png`, await qrPng(text.value))
</script>

<template>
  <ModalDialog :title="`Share ${spelling}`" :width="440" @close="$emit('close')">
    <NoticeBox v-if="warning" tone="warning">{{ warning }}</NoticeBox>
    <RadioCards v-if="backend.shareUrl" v-model="kind" label="What the QR code holds" :options="KINDS" />
    <img :src="`data:image/svg+xml,${encodeURIComponent(svg)}`" :alt="`QR code for ${text}`" width="220" height="220" />
    <CopyBox :text="text" :what="`the ${kind}`" />
    <RedemptionWatch v-if="code.usage_count !== undefined" :code="code" @redeemed="$emit('redeemed')" />
    <p v-else class="muted small">This backend does not report usage, so a redemption cannot be watched for.</p>
    <template #actions>
      <ElButton @click="savePng">Download PNG</ElButton>
      <ElButton @click="download(`${spelling}.svg`, svg, 'image/svg+xml')">Download SVG</ElButton>
      <ElButton type="primary" @click="$emit('close')">Close</ElButton>
    </template>
  </ModalDialog>
</template>

<style scoped>
img {
  justify-self: center;
  border: 1px solid var(--border);
  border-radius: var(--radius-large);
}
</style>
