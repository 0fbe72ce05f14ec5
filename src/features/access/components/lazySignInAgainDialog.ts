import { defineAsyncComponent } from 'vue'

/** The app names this dialog on every screen, but needs it only once a session has expired. */
export const SignInAgainDialog = defineAsyncComponent(() => import('./SignInAgainDialog.vue'))
