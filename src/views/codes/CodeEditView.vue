<script setup lang="ts">
import { useRouter } from 'vue-router'
import CodeLoadFailure from '@/components/codes/CodeLoadFailure.vue'
import DiscountCodeForm from '@/components/codes/form/DiscountCodeForm.vue'
import StateBadge from '@/components/codes/StateBadge.vue'
import PageHeader from '@/components/ui/PageHeader.vue'
import SkeletonCard from '@/components/ui/SkeletonCard.vue'
import { listLocation } from '@/composables/codes/useListQuery'
import { useAsyncData } from '@/composables/shared/useAsyncData'
import type { DeactivationMode } from '@/domain/codes/discountCode'
import type { CodeTerms } from '@/domain/codes/fields'
import { useTranslator } from '@/i18n'
import { messagesOf } from '@/i18n/message'
import english from '@/locales/en/codeForm'
import codePage from '@/locales/en/codePage'
import { useCodeWritesStore } from '@/stores/codes/codeWrites'
import { useDiscountCodeStore } from '@/stores/codes/discountCodes'

const props = defineProps<{ id: string }>()

const t = useTranslator(english, codePage)
const message = messagesOf(english)
const router = useRouter()
const store = useDiscountCodeStore()
const writes = useCodeWritesStore()
const { data: code, error, reload } = useAsyncData((signal) => store.fetchOne(props.id, { signal }))

async function save(terms: CodeTerms, mode?: DeactivationMode): Promise<void> {
  if (!code.value) return
  writes.announce(await writes.update(code.value, terms, mode), terms.discount_code, message('codeForm.updated'))
}

const leave = (): void => void router.push(listLocation(store.query))
</script>

<template>
  <PageHeader :title="t('codeForm.editTitle')" :back="listLocation(store.query)">
    <template v-if="code" #beside>
      <span class="mono muted">{{ code.discount_code }}</span>
      <StateBadge :code="code" />
    </template>
  </PageHeader>
  <DiscountCodeForm v-if="code" :original="code" :save="save" @saved="leave" @cancel="leave" @rebase="code = $event" />
  <CodeLoadFailure v-else-if="error" :error="error" @retry="reload" />
  <SkeletonCard v-else :label="t('codePage.loading')" :lines="10" />
</template>
