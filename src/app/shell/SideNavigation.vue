<script setup lang="ts">
import { defineAsyncComponent } from 'vue'
import BrandMark from '@/ui/components/BrandMark.vue'
import { useBackendStore } from '@/ui/stores/backend'
import LanguageSwitch from './LanguageSwitch.vue'
import NavigationLinks from './NavigationLinks.vue'

// Only the bundled server has users, so a five-route backend never loads this.
const AccountMenu = defineAsyncComponent(() => import('./AccountMenu.vue'))

const backend = useBackendStore()
</script>

<template>
  <header class="side">
    <BrandMark class="brand" />
    <NavigationLinks />
    <div class="settings">
      <LanguageSwitch />
      <div v-if="backend.user" class="account-place"><AccountMenu /></div>
    </div>
  </header>
</template>

<style scoped>
.side {
  position: sticky;
  top: 0;
  z-index: 2;
  display: flex;
  flex: none;
  flex-direction: column;
  gap: var(--space-5);
  width: 192px;
  height: 100vh;
  padding: var(--space-6) var(--space-3) var(--space-4);
  border-right: 1px solid var(--border);
  background: var(--surface);
}

.brand {
  margin: var(--space-1) var(--space-2);
}

.settings {
  display: grid;
  gap: var(--space-1);
}

/* Holds the menu's place while it loads. */
.account-place {
  min-width: 44px;
  min-height: 36px;
}

@media (max-width: 1000px) {
  .side {
    position: relative;
    z-index: auto;
    flex-flow: row wrap;
    align-items: center;
    justify-content: space-between;
    gap: var(--space-2) var(--space-4);
    width: auto;
    height: auto;
    padding: var(--space-2) var(--space-4);
    border-right: 0;
    border-bottom: 1px solid var(--border);
  }

  .brand {
    margin-inline: 0;
  }

  .settings {
    display: flex;
    align-items: center;
  }
}

@media (max-width: 760px) {
  .side {
    column-gap: 0;
    padding-block: 6px;
  }

  .brand {
    margin-right: auto;
  }
}
</style>
