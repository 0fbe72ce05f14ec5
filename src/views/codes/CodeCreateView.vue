<script setup lang="ts">
import { useRoute, useRouter } from 'vue-router'
import CodeLoadFailure from '@/components/codes/CodeLoadFailure.vue'
import DiscountCodeForm from '@/components/codes/form/DiscountCodeForm.vue'
import PageHeader from '@/components/ui/PageHeader.vue'
import RichText from '@/components/ui/RichText.vue'
import SkeletonCard from '@/components/ui/SkeletonCard.vue'
import { listLocation } from '@/composables/codes/useListQuery'
import { useAsyncData } from '@/composables/shared/useAsyncData'
import type { CodeTerms } from '@/domain/codes/fields'
import { useTranslator } from '@/i18n'
import { messagesOf } from '@/i18n/message'
import english from '@/locales/en/codeForm'
import codePage from '@/locales/en/codePage'
import { useCodeWritesStore } from '@/stores/codes/codeWrites'
import { useDiscountCodeStore } from '@/stores/codes/discountCodes'

const t = useTranslator(english, codePage)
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
  writes.announce(await writes.create(terms), code, message('codeForm.created', { code }))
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
