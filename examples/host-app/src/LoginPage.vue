<script setup lang="ts">
import { ElButton } from 'element-plus'
import { useRoute, useRouter } from 'vue-router'
import { useSession } from './session'

const route = useRoute()
const router = useRouter()
const session = useSession()

function logIn(): void {
  session.token = 'fresh-token'
  void router.push(String(route.query.next ?? '/'))
}
</script>

<template>
  <main class="card">
    <h1>Your session has ended</h1>
    <ElButton type="primary" @click="logIn">Log in</ElButton>
  </main>
</template>
