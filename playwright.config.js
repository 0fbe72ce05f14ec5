import { defineConfig } from '@playwright/test'
import { chromiumOptions } from './scripts/chromium.js'

export default defineConfig({
  testDir: 'tests/e2e',
  timeout: 300_000,
  expect: { timeout: 30_000 },
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  use: {
    launchOptions: chromiumOptions(),
    actionTimeout: 40_000,
    viewport: { width: 1440, height: 900 },
    // Far from Dhaka, so that a date which slips through the browser's own zone shows.
    timezoneId: 'America/Los_Angeles',
    contextOptions: { reducedMotion: 'reduce' },
  },
})
