import { defineStore } from 'pinia'

export const useSession = defineStore('session', {
  state: () => ({ token: 'first-token', isReadOnly: false, language: 'en' }),
})
