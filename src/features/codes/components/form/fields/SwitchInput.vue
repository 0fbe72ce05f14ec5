<script setup lang="ts">
// A native checkbox: ElSwitch cancels the click on its own, which then reports the wrong `checked`.
defineOptions({ inheritAttrs: false })

const isOn = defineModel<boolean>({ required: true })
</script>

<template>
  <div class="cluster switch">
    <input
      v-bind="{ ...$attrs, 'aria-required': undefined }"
      type="checkbox"
      role="switch"
      :checked="isOn"
      @change="isOn = !isOn"
    />
    <span><slot /></span>
  </div>
</template>

<style scoped>
.switch {
  min-height: var(--control-height);
}

input {
  width: 42px;
  height: 24px;
  margin: 0;
  border-radius: 12px;
  background: radial-gradient(circle, #fff 8.5px, transparent 9.5px) left / 24px no-repeat var(--control-border);
  transition: background 0.15s;
  appearance: none;
  cursor: pointer;
}

input:checked {
  background-color: var(--accent);
  background-position: right;
}

input:disabled {
  opacity: 0.5;
  cursor: not-allowed;
}

@media (forced-colors: active) {
  input {
    appearance: auto;
  }
}
</style>
