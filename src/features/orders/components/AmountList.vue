<!-- Each row is a <div> with a <dt> that wraps and a <dd> that stays in sight. A row of class `total` stands out. -->
<template>
  <dl class="amounts">
    <slot />
  </dl>
</template>

<style scoped>
.amounts > :deep(div) {
  display: flex;
  justify-content: space-between;
  gap: var(--space-4);
  padding: var(--space-3) var(--space-4);
  overflow-wrap: anywhere;
  break-inside: avoid;
}

.amounts > :deep(div + div) {
  border-top: 1px solid var(--border);
}

.amounts :deep(dd) {
  font-variant-numeric: tabular-nums;
  white-space: nowrap;
}

.amounts > :deep(.total) {
  font-size: 16px;
  font-weight: 600;
}
</style>
