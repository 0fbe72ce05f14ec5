<script setup lang="ts">
import { History, KeyRound, Layers, Tags, Users } from '@lucide/vue'
import { computed } from 'vue'
import { RouterLink, useRoute, useRouter } from 'vue-router'
import { useTranslator } from '@/i18n'
import shell from '@/locales/en/shell'
import { useBackendStore } from '@/stores/shared/backend'
import AccountMenu from './AccountMenu.vue'
import BrandMark from './BrandMark.vue'
import LanguageSwitch from './LanguageSwitch.vue'

const LINKS = [
  { to: '/discount-codes', label: 'shell.codes', icon: Tags },
  { to: '/batches', label: 'shell.batches', icon: Layers },
  { to: '/activity', label: 'shell.activity', icon: History },
  { to: '/users', label: 'shell.users', icon: Users },
  { to: '/keys', label: 'shell.keys', icon: KeyRound },
] as const

const t = useTranslator(shell)
const route = useRoute()
const router = useRouter()
const backend = useBackendStore()
const links = computed(() => LINKS.filter(({ to }) => backend.offers(router.resolve(to).meta)))
</script>

<template>
  <header class="side">
    <BrandMark class="brand" />
    <nav :aria-label="t('shell.navigation')">
      <RouterLink
        v-for="link in links"
        :key="link.to"
        :to="link.to"
        :class="{ current: route.path.startsWith(link.to) }"
      >
        <component :is="link.icon" />
        {{ t(link.label) }}
      </RouterLink>
    </nav>
    <div class="settings">
      <LanguageSwitch />
      <AccountMenu v-if="backend.user" />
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

nav {
  display: flex;
  flex: 1;
  flex-direction: column;
  gap: 2px;
}

nav a {
  display: flex;
  align-items: center;
  gap: 10px;
  padding: 7px var(--space-3);
  border-radius: var(--radius);
  color: var(--text-muted);
  font-weight: 500;
  text-decoration: none;
  white-space: nowrap;
}

nav a:hover {
  background: var(--surface-muted);
  color: var(--text);
}

nav a.current {
  background: var(--accent-soft);
  color: var(--accent-text);
}

@media (max-width: 1000px) {
  .side {
    position: static;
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

  nav {
    flex: none;
    flex-direction: row;
  }
}

@media (max-width: 760px) {
  .side {
    column-gap: var(--space-1);
  }

  nav:has(a + a) {
    flex-basis: 100%;
    order: 1;
    justify-content: space-between;
  }

  nav:has(a + a) a {
    padding-inline: 7px;
  }

  nav .lucide {
    display: none;
  }
}
</style>
