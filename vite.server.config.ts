import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vite'
import { compileCatalogues } from './scripts/compileCatalogues.ts'

/** Compiles the command. The packages under "dependencies" stay outside it, and are all that an install needs. */
export default defineConfig({
  resolve: { alias: { '@': fileURLToPath(new URL('src', import.meta.url)) } },
  plugins: [compileCatalogues()],
  publicDir: false,
  // Kysely is 250 files. Loading them one by one would take a third of every command's time to start.
  ssr: { noExternal: ['kysely'] },
  build: {
    license: { fileName: 'third-party-licenses.md' },
    ssr: true,
    target: 'node20',
    outDir: 'dist-server',
    // One flat folder, so that every chunk finds the panel at ../dist.
    rolldownOptions: {
      input: ['server/cli/main.ts', 'server/node/sqlite/sqliteWorker.js'],
      output: { chunkFileNames: '[name]-[hash].js' },
    },
  },
})
