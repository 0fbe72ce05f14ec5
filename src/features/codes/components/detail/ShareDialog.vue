<script setup lang="ts">
import { ElButton } from 'element-plus'
import { computed, ref } from 'vue'
import type { DiscountCode } from '@/domain/codes/discountCode'
import { stateOf } from '@/domain/codes/state'
import { explainState } from '@/domain/codes/summary'
import { localize, useTranslator } from '@/i18n'
import english from '@/locales/en/codePage'
import CopyBox from '@/ui/components/CopyBox.vue'
import ModalDialog from '@/ui/components/ModalDialog.vue'
import NoticeBox from '@/ui/components/NoticeBox.vue'
import RadioCards from '@/ui/components/RadioCards.vue'
import { download } from '@/ui/download'
import { useBackendStore } from '@/ui/stores/backend'
import { qrPng, qrSvg } from './qrImages'
import RedemptionWatch from './RedemptionWatch.vue'

const props = defineProps<{ code: DiscountCode }>()
defineEmits<{ redeemed: []; close: [] }>()

const t = useTranslator(english)
const backend = useBackendStore()
const kind = ref(backend.shareUrl ? 'link' : 'code')
const kinds = computed(() => (['link', 'code'] as const).map((value) => ({ value, label: t(`share.${value}`) })))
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
  <ModalDialog :title="t('share.title', { code: spelling })" :width="440" @close="$emit('close')">
    <NoticeBox v-if="warning" tone="warning">{{ localize(warning) }}</NoticeBox>
    <RadioCards v-if="backend.shareUrl" v-model="kind" :label="t('share.holds')" :options="kinds" />
    <img
      :src="`data:image/svg+xml,${encodeURIComponent(svg)}`"
      :alt="t('share.image', { text })"
      width="220"
      height="220"
    />
    <CopyBox :text="text" :what="t(kind === 'link' ? 'share.theLink' : 'share.theCode')" />
    <RedemptionWatch v-if="code.usage_count !== undefined" :code="code" @redeemed="$emit('redeemed')" />
    <p v-else class="muted small">{{ t('share.noUsage') }}</p>
    <template #actions>
      <ElButton @click="savePng">{{ t('share.download', { format: 'PNG' }) }}</ElButton>
      <ElButton @click="download(`${spelling}.svg`, svg, 'image/svg+xml')">{{
        t('share.download', { format: 'SVG' })
      }}</ElButton>
      <ElButton type="primary" @click="$emit('close')">{{ t('share.close') }}</ElButton>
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
