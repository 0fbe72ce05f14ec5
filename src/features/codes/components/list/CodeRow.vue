<script setup lang="ts">
import { computed } from 'vue'
import { describeDiscount, describeDuration } from '@/domain/codes/describe'
import type { DiscountCode } from '@/domain/codes/discountCode'
import { choiceLabel } from '@/domain/codes/fields'
import { localize, useTranslator } from '@/i18n'
import english from '@/locales/en/codeList'
import type { CodeAction } from '@/options'
import CopyButton from '@/ui/components/CopyButton.vue'
import PlainLink from '@/ui/components/PlainLink.vue'
import StateBadge from '../StateBadge.vue'
import UsageMeter from '../UsageMeter.vue'

const props = defineProps<{
  code: DiscountCode
  listPath: string
  may: (action: CodeAction) => boolean
  isPicked: boolean
}>()
defineEmits<{ delete: []; pick: [isPicked: boolean] }>()

const t = useTranslator(english)
const id = computed(() => encodeURIComponent(props.code.id))
</script>

<template>
  <tr :class="{ picked: isPicked }">
    <td class="pick-cell screen-only">
      <input
        type="checkbox"
        :aria-label="t('list.selectCode', { code: code.discount_code })"
        :checked="isPicked"
        @change="$emit('pick', !isPicked)"
      />
    </td>
    <td class="wrap name-cell">
      <PlainLink class="name" :to="`${listPath}/${id}`" :title="code.name">{{
        code.name || code.discount_code
      }}</PlainLink>
    </td>
    <td class="code-cell">
      <span class="code">
        <span class="mono" :title="code.discount_code">{{ code.discount_code }}</span>
        <CopyButton :text="code.discount_code" />
      </span>
    </td>
    <td class="type-cell">
      {{ localize(choiceLabel(code.discount_type)) }}
      <span class="duration muted">{{ localize(describeDuration(code)) }}</span>
    </td>
    <td class="numeric discount-cell">{{ localize(describeDiscount(code)) }}</td>
    <td class="numeric usage-cell"><UsageMeter :code="code" /></td>
    <td class="date-cell" :class="{ muted: !code.expiration_date }" :data-label="t('list.expiry')">
      {{ code.expiration_date ? localize({ date: code.expiration_date }) : t('list.noExpiry') }}
    </td>
    <td class="status-cell"><StateBadge :code="code" /></td>
    <td class="row-actions actions-cell">
      <PlainLink
        v-if="may('edit')"
        class="icon-button masked icon-edit"
        :to="`${listPath}/${id}/edit`"
        :aria-label="t('list.editCode', { code: code.discount_code })"
        :title="t('list.edit')"
      />
      <PlainLink
        v-if="may('create') && code.source !== 'api'"
        class="icon-button masked icon-duplicate"
        :to="`${listPath}/new?from=${id}`"
        :aria-label="t('list.duplicateCode', { code: code.discount_code })"
        :title="t('list.duplicate')"
      />
      <button
        v-if="may('delete')"
        type="button"
        class="icon-button masked icon-delete"
        :aria-label="t('list.deleteCode', { code: code.discount_code })"
        :title="t('list.delete')"
        @click="$emit('delete')"
      />
    </td>
  </tr>
</template>

<style scoped>
.table tr.picked {
  background: var(--accent-soft);
}

.table .pick-cell {
  padding-right: 0;
}

.pick-cell input {
  display: block;
}

.name:hover {
  color: var(--accent-text);
  text-decoration: underline;
}

.name {
  color: inherit;
  text-decoration: none;
  display: -webkit-box;
  min-width: 130px;
  overflow: hidden;
  font-weight: 500;
  line-height: 16px;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 2;
}

.code {
  display: flex;
  align-items: center;
}

.mono {
  max-width: 22ch;
  overflow: hidden;
  text-overflow: ellipsis;
}

.duration {
  display: block;
  font-size: 12px;
  line-height: 13px;
}

/* On a phone each row folds into a card. */
@media screen and (max-width: 700px) {
  tr {
    display: grid;
    grid-template:
      'pick name status'
      '. code actions'
      '. discount usage'
      '. type date' / auto minmax(0, 1fr) auto;
    align-items: center;
    gap: var(--space-1) var(--space-3);
    padding: var(--space-3) var(--space-4);
    border-top: 1px solid var(--border);
  }

  .table tr td {
    height: auto;
    padding: 0;
    border: 0;
  }

  .pick-cell {
    grid-area: pick;
  }

  .name-cell {
    grid-area: name;
    font-size: 14px;
  }

  .code-cell {
    grid-area: code;
  }

  .type-cell {
    grid-area: type;
    color: var(--text-muted);
    white-space: normal;
  }

  .table .discount-cell {
    grid-area: discount;
    text-align: left;
    white-space: normal;
  }

  .usage-cell {
    grid-area: usage;
  }

  .date-cell {
    grid-area: date;
    color: var(--text-muted);
    text-align: right;
  }

  .date-cell::before {
    content: attr(data-label) ' ';
  }

  .status-cell {
    grid-area: status;
    text-align: right;
  }

  .actions-cell {
    grid-area: actions;
  }

  .duration {
    display: inline;
    font-size: inherit;
  }

  .duration:not(:empty)::before {
    content: '· ';
  }
}

@media print {
  .name {
    display: block;
    min-width: 100px;
  }

  .mono {
    width: max-content;
    overflow-wrap: anywhere;
  }

  .duration {
    font-size: inherit;
  }

  .table .discount-cell {
    white-space: normal;
  }
}
</style>
