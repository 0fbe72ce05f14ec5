<script setup lang="ts">
import { useRoute, useRouter } from 'vue-router'
import type { CodeTerms } from '@/domain/codes/fields'
import { useTranslator } from '@/i18n'
import { messagesOf } from '@/i18n/message'
import english from '@/locales/en/codeForm'
import codePage from '@/locales/en/codePage'
import pageTitles from '@/locales/en/pageTitles'
import PageHeader from '@/ui/components/PageHeader.vue'
import RichText from '@/ui/components/RichText.vue'
import SkeletonCard from '@/ui/components/SkeletonCard.vue'
import { useAsyncData } from '@/ui/composables/useAsyncData'
import CodeLoadFailure from '../components/CodeLoadFailure.vue'
import DiscountCodeForm from '../components/form/DiscountCodeForm.vue'
import { listLocation } from '../composables/useListQuery'
import { useCodeWritesStore } from '../stores/codeWrites'
import { useDiscountCodeStore } from '../stores/discountCodes'

const t = useTranslator(english, codePage, pageTitles)
const message = messagesOf(english)
const router = useRouter()
const store = useDiscountCodeStore()
const writes = useCodeWritesStore()

// Duplicating: the code whose terms the form starts with.
const { from } = useRoute().query
const {
  data: copyOf,
  error,
  reload,
} = useAsyncData(async (signal) => (from ? store.fetchOne(String(from), { signal }) : undefined))

async function save(terms: CodeTerms): Promise<void> {
  const code = terms.discount_code
  writes.showSaveResult(await writes.create(terms), code, message('codeForm.created', { code }))
}
</script>

<template>
  <PageHeader :title="t('codeForm.createTitle')" :back="listLocation(store.query)">
    <template v-if="copyOf" #beside>
      <span class="muted">
        <RichText :message="message('codeForm.copyOf', { code: copyOf.discount_code })">
          <template #code="{ text }"
            ><span class="mono">{{ text }}</span></template
          >
        </RichText>
      </span>
    </template>
  </PageHeader>
  <!-- After saving, the list opens unfiltered, so that the new code is its first row. -->
  <DiscountCodeForm
    v-if="!from || copyOf"
    :copy-of="copyOf"
    :save="save"
    @saved="router.push(listLocation())"
    @cancel="router.push(listLocation(store.query))"
  />
  <CodeLoadFailure v-else-if="error" :error="error" @retry="reload" />
  <SkeletonCard v-else :label="t('codePage.loading')" :lines="10" />
</template>
