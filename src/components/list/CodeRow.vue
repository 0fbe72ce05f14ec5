<script setup lang="ts">
import { Pencil, Trash2 } from '@lucide/vue'
import { RouterLink } from 'vue-router'
import StateBadge from '@/components/code/StateBadge.vue'
import UsageMeter from '@/components/code/UsageMeter.vue'
import CopyButton from '@/components/ui/CopyButton.vue'
import type { DiscountCode } from '@/domain/discountCode'
import { choiceLabel, formatDiscount, formatDuration, formatExpiration } from '@/domain/format'

defineProps<{ code: DiscountCode }>()
defineEmits<{ delete: [] }>()
</script>

<template>
  <tr>
    <td class="wrap">
      <span class="name" :title="code.name">{{ code.name }}</span>
    </td>
    <td>
      <span class="code">
        <span class="mono" :title="code.discount_code">{{ code.discount_code }}</span>
        <CopyButton :text="code.discount_code" />
      </span>
    </td>
    <td>
      {{ choiceLabel(code.discount_type) }}
      <span class="duration muted">{{ formatDuration(code) }}</span>
    </td>
    <td class="numeric">{{ formatDiscount(code) }}</td>
    <td class="numeric"><UsageMeter :code="code" /></td>
    <td :class="{ muted: !code.expiration_date }">{{ formatExpiration(code.expiration_date) }}</td>
    <td><StateBadge :code="code" /></td>
    <td class="numeric">
      <RouterLink
        class="icon-button"
        :to="{ name: 'edit-code', params: { id: code.id } }"
        :aria-label="`Edit ${code.discount_code}`"
        title="Edit"
      >
        <Pencil />
      </RouterLink>
      <button
        type="button"
        class="icon-button"
        :aria-label="`Delete ${code.discount_code}`"
        title="Delete"
        @click="$emit('delete')"
      >
        <Trash2 />
      </button>
    </td>
  </tr>
</template>

<style scoped>
.name {
  display: -webkit-box;
  min-width: 130px;
  overflow: hidden;
  font-weight: 550;
  line-height: 18px;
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
  line-height: 15px;
}
</style>
