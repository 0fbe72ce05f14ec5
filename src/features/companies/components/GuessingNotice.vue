<script setup lang="ts">
import { ref } from 'vue'
import { RouterLink } from 'vue-router'
import { companyLocation, listGuessers } from '@/features/orders'
import { useTranslator } from '@/i18n'
import english from '@/locales/en/refusalScreens'
import NameAndId from '@/ui/components/NameAndId.vue'
import NoticeBox from '@/ui/components/NoticeBox.vue'
import { useAsyncData } from '@/ui/composables/useAsyncData'
import { useTabReturn } from '@/ui/composables/useTabReturn'

const FOLDED_COUNT = 5
const UNFOLDED_COUNT = 100

// Points out the companies that try many unknown codes, or just this one if it does.
const props = defineProps<{ companyId?: string }>()

const t = useTranslator(english)
const isUnfolded = ref(false)
const { data, reload } = useAsyncData(
  (signal) =>
    listGuessers(
      { company_id: props.companyId, page_size: isUnfolded.value ? UNFOLDED_COUNT : FOLDED_COUNT },
      { signal, quiet: true },
    ),
  () => [props.companyId, isUnfolded.value],
)
useTabReturn(reload)
</script>

<template>
  <NoticeBox v-if="data?.items[0]" tone="warning">
    <template v-if="companyId">{{ t('guessing.one', { count: data.items[0].unknown_codes }) }}</template>
    <template v-else>
      {{ t('guessing.some', { count: data.total }) }}
      <ul>
        <li v-for="{ company_id, company_name, unknown_codes } in data.items" :key="company_id">
          <RouterLink :to="companyLocation(company_id)"><NameAndId :id="company_id" :name="company_name" /></RouterLink>
          {{ t('guessing.codes', { count: unknown_codes }) }}
        </li>
      </ul>
      <button v-if="data.total > FOLDED_COUNT" type="button" class="link-button" @click="isUnfolded = !isUnfolded">
        {{ t(isUnfolded ? 'guessing.fewer' : 'guessing.more') }}
      </button>
    </template>
  </NoticeBox>
</template>

<style scoped>
li {
  padding-block: 2px;
}
</style>
