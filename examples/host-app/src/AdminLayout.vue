<script setup lang="ts">
import { ElCheckbox } from 'element-plus'
import { ref, watchEffect } from 'vue'
import { RouterLink, RouterView } from 'vue-router'
import { useSession } from './session'

const session = useSession()
const isDark = ref(document.documentElement.classList.contains('dark'))
watchEffect(() => document.documentElement.classList.toggle('dark', isDark.value))
</script>

<template>
  <div class="layout">
    <header>
      <strong>Example Admin</strong>
      <nav aria-label="Main">
        <RouterLink to="/">Home</RouterLink>
        <RouterLink to="/billing/promos">Promotions</RouterLink>
      </nav>
      <span class="crumb">{{ $route.meta.title }}</span>
      <div>
        <ElCheckbox v-model="isDark">Dark</ElCheckbox>
        <ElCheckbox v-model="session.isReadOnly">Read only</ElCheckbox>
        <ElCheckbox v-model="session.language" true-value="bn" false-value="en" lang="bn">বাংলা</ElCheckbox>
      </div>
    </header>
    <main tabindex="0">
      <RouterView v-slot="{ Component, route }">
        <Transition name="slide" mode="out-in">
          <KeepAlive>
            <component :is="Component" :key="route.path" class="view" />
          </KeepAlive>
        </Transition>
      </RouterView>
    </main>
  </div>
</template>

<style scoped>
.layout {
  display: grid;
  grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
  height: 100vh;
}

header {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 4px 24px;
  padding: 10px 20px;
  border-bottom: 3px solid var(--el-color-primary);
  background: var(--el-bg-color);
  --el-color-primary: var(--brand-text);
}

nav {
  display: flex;
  gap: 16px;
}

nav a {
  color: var(--brand-text);
}

.crumb {
  flex: 1;
}

main {
  overflow: hidden auto;
}

.view {
  padding: 20px;
}

.slide-enter-active,
.slide-leave-active {
  transition: 0.15s;
}

.slide-enter-from,
.slide-leave-to {
  opacity: 0;
  transform: translateX(16px);
}
</style>
