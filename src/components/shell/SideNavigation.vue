<script setup lang="ts">
import { Tags } from '@lucide/vue'
import { RouterLink, useRoute } from 'vue-router'
import BrandMark from './BrandMark.vue'

const route = useRoute()
const links = [{ to: '/discount-codes', label: 'Codes', icon: Tags }]
</script>

<template>
  <header class="side">
    <BrandMark class="brand" />
    <nav aria-label="Main">
      <RouterLink
        v-for="link in links"
        :key="link.to"
        :to="link.to"
        :class="{ current: route.path.startsWith(link.to) }"
      >
        <component :is="link.icon" />
        {{ link.label }}
      </RouterLink>
    </nav>
  </header>
</template>

<style scoped>
.side {
  position: sticky;
  top: 0;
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

  nav {
    flex: none;
    flex-direction: row;
  }
}
</style>
