<script setup lang="ts">
import { Menu } from '@lucide/vue'
import { onClickOutside } from '@vueuse/core'
import { computed, ref, useId, useTemplateRef } from 'vue'
import { RouterLink, useRoute, useRouter } from 'vue-router'
import type { NavigationLink } from '@/features/types'
import { useTranslator } from '@/i18n'
import shell from '@/locales/en/shell'
import { useBackendStore } from '@/ui/stores/backend'
import { navigationLinks } from '../features'

const GROUPS: NavigationLink['group'][] = ['discounts', 'billing', 'review', 'access']

const t = useTranslator(shell)
const route = useRoute()
const router = useRouter()
const backend = useBackendStore()
const id = useId()

const offeredLinks = computed(() => navigationLinks.filter(({ to }) => backend.offers(router.resolve(to).meta)))
const groups = computed(() =>
  GROUPS.map((name) => ({ name, links: offeredLinks.value.filter(({ group }) => group === name) })).filter(
    ({ links }) => links.length > 0,
  ),
)
const isGrouped = computed(() => groups.value.length > 1)

// On a phone the groups fold into a menu. Wider screens always show them.
const isOpen = ref(false)
const nav = useTemplateRef('nav')
const trigger = useTemplateRef('trigger')
onClickOutside(nav, () => (isOpen.value = false))

function closeOnLeaving({ relatedTarget }: FocusEvent): void {
  if (relatedTarget && !nav.value?.contains(relatedTarget as Node)) isOpen.value = false
}

function close(): void {
  if (isOpen.value) trigger.value?.focus()
  isOpen.value = false
}
</script>

<template>
  <nav
    ref="nav"
    :class="{ grouped: isGrouped }"
    :aria-label="t('shell.navigation')"
    @keydown.esc="close"
    @focusout="closeOnLeaving"
  >
    <button
      v-if="isGrouped"
      ref="trigger"
      type="button"
      class="icon-button trigger"
      :aria-label="t('shell.menu')"
      :aria-expanded="isOpen"
      :aria-controls="id"
      @click="isOpen = !isOpen"
    >
      <Menu />
    </button>
    <div :id="id" class="groups" :class="{ open: isOpen }">
      <div
        v-for="{ name, links } in groups"
        :key="name"
        class="group"
        role="group"
        :aria-labelledby="isGrouped ? id + name : undefined"
      >
        <p v-if="isGrouped" :id="id + name" class="muted">{{ t(`shell.group.${name}`) }}</p>
        <RouterLink
          v-for="link in links"
          :key="link.to"
          :to="link.to"
          :class="{ current: route.path.startsWith(link.to) }"
          @click="close"
        >
          <component :is="link.icon" />
          {{ t(link.label) }}
        </RouterLink>
      </div>
    </div>
  </nav>
</template>

<style scoped>
nav {
  flex: 1;
  min-height: 0;
  margin: -4px;
  padding: 4px;
  overflow-y: auto;
}

.groups {
  display: grid;
  gap: var(--space-4);
}

.group {
  display: grid;
  align-content: start;
  gap: 2px;
}

p {
  padding-inline: var(--space-3);
  font-size: 12px;
}

a {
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

a:hover {
  background: var(--surface-muted);
  color: var(--text);
}

a.current {
  background: var(--accent-soft);
  color: var(--accent-text);
}

.trigger {
  display: none;
}

@media (max-width: 1000px) {
  nav {
    flex: none;
    overflow: visible;
  }

  .grouped {
    order: 1;
  }
}

@media (min-width: 761px) and (max-width: 1000px) {
  .grouped {
    flex-basis: 100%;
  }

  .groups,
  .group {
    display: flex;
  }

  p,
  .grouped a .lucide {
    display: none;
  }
}

@media (max-width: 760px) {
  .trigger {
    display: grid;
    width: 36px;
    height: 36px;
    color: var(--text);
  }

  .grouped .groups {
    position: absolute;
    inset: 100% 0 auto;
    z-index: 200;
    grid-template-columns: 1fr 1fr;
    padding: var(--space-4);
    border-block: 1px solid var(--border);
    background: var(--surface);
    box-shadow: var(--shadow-raised);
  }

  .grouped .groups:not(.open),
  nav:not(.grouped) .lucide {
    display: none;
  }

  .grouped a {
    padding-block: 10px;
  }
}
</style>
