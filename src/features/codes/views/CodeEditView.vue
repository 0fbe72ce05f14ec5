<script setup lang="ts">
import { useRouter } from 'vue-router'
import type { DeactivationMode } from '@/domain/codes/discountCode'
import type { CodeTerms } from '@/domain/codes/fields'
import { useTranslator } from '@/i18n'
import { messagesOf } from '@/i18n/message'
import english from '@/locales/en/codeForm'
import codePage from '@/locales/en/codePage'
import pageTitles from '@/locales/en/pageTitles'
import PageHeader from '@/ui/components/PageHeader.vue'
import SkeletonCard from '@/ui/components/SkeletonCard.vue'
import { useAsyncData } from '@/ui/composables/useAsyncData'
import CodeLoadFailure from '../components/CodeLoadFailure.vue'
import DiscountCodeForm from '../components/form/DiscountCodeForm.vue'
import StateBadge from '../components/StateBadge.vue'
import { listLocation } from '../composables/useListQuery'
import { useCodeWritesStore } from '../stores/codeWrites'
import { useDiscountCodeStore } from '../stores/discountCodes'

const props = defineProps<{ id: string }>()

const t = useTranslator(english, codePage, pageTitles)
const message = messagesOf(english)
const router = useRouter()
const store = useDiscountCodeStore()
const writes = useCodeWritesStore()
const { data: code, error, reload } = useAsyncData((signal) => store.fetchOne(props.id, { signal }))

async function save(terms: CodeTerms, mode?: DeactivationMode): Promise<void> {
  if (!code.value) return
  writes.showSaveResult(await writes.update(code.value, terms, mode), terms.discount_code, message('codeForm.updated'))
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
