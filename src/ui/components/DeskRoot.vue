<script setup lang="ts">
import { locale } from '@/i18n'

// Inside a host app, our stylesheet applies only below this class. So a page, a dialog and the toasts each have one.
</script>

<template>
  <div class="discount-desk" :lang="locale"><slot /></div>
</template>
