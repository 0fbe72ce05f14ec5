// For `npm run dev:core`. The environment outranks the .env files, and setting it here works in every shell.
process.env.VITE_PROFILE = 'core'

export { default } from './vite.config.ts'
