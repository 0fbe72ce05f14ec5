<script setup lang="ts">
import { nextTick, useTemplateRef, watch } from 'vue'
import { useRoute } from 'vue-router'
import { useTranslator } from '@/i18n'
import shell from '@/locales/en/shell'
import ToastList from '@/ui/components/ToastList.vue'
import LanguageSwitch from './LanguageSwitch.vue'
import ProgressBar from './ProgressBar.vue'
import SideNavigation from './SideNavigation.vue'

const t = useTranslator(shell)
const route = useRoute()
const main = useTemplateRef('main')

// As on a page load, the keyboard and the screen reader start from the top of a new screen.
watch(
  () => route.matched.length > 0 && route.path,
  async (_path, previous) => {
    if (!previous) return
    await nextTick()
    main.value?.focus({ preventScroll: true })
  },
)
</script>

<template>
  <a class="skip-link screen-only" href="#main" @click.prevent="main?.focus()">{{ t('shell.skip') }}</a>
  <ProgressBar class="screen-only" />
  <div class="shell">
    <LanguageSwitch v-if="route.meta.isPublic" class="corner" />
    <SideNavigation v-else class="screen-only" />
    <main id="main" ref="main" tabindex="-1" data-discount-desk-page><slot /></main>
  </div>
  <ToastList />
</template>

<style scoped>
.shell {
  display: flex;
  min-height: 100vh;
}

main {
  flex: 1;
  min-width: 0;
  max-width: 1400px;
  margin-inline: auto;
  padding: var(--space-6) var(--space-6) 80px;
}

.corner {
  position: absolute;
  top: var(--space-2);
  right: var(--space-4);
}

.skip-link {
  position: fixed;
  top: -100px;
  left: var(--space-2);
  z-index: 10;
  padding: var(--space-2) var(--space-3);
  border-radius: var(--radius);
  background: var(--surface);
}

.skip-link:focus {
  top: var(--space-2);
}

@media (max-width: 1000px) {
  .shell {
    display: block;
  }

  main {
    padding: var(--space-5) var(--space-4) 80px;
  }
}

@media print {
  .shell {
    display: block;
    min-height: 0;
  }

  main {
    padding: 0;
  }
}
</style>
