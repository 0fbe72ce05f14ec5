import { fileURLToPath } from 'node:url'
import vue from '@vitejs/plugin-vue'
import elementPlusStyles from 'unplugin-element-plus/vite'
import { defineConfig } from 'vite'
import { compileCatalogues } from './scripts/compileCatalogues.ts'
import { confineStyles } from './scripts/confineStyles.ts'
import { emitTypes } from './scripts/emitTypes.ts'
import { FEATURE_INDEXES } from './scripts/featureIndexes.ts'

/** The host's own copies, which package.json lists as peers. Every other library is compiled in. */
const PEERS = /^(vue|vue-router|pinia|axios|msw|element-plus|element-plus\/es\/locale\/lang\/\w+)$/

/** Compiles `discount-desk/vue`, its stylesheet and `discount-desk/mocks`. */
export default defineConfig({
  envDir: false,
  publicDir: false,
  define: { 'process.env.NODE_ENV': '"production"' },
  resolve: {
    alias: [
      { find: '@', replacement: fileURLToPath(new URL('src', import.meta.url)) },
      // A host's bundler may not find a worker's file inside a package, so it is started from a blob.
      { find: /\?worker$/, replacement: '?worker&inline' },
    ],
  },
  plugins: [
    // This keeps templates out of `setup`. Inlined, each template ref warns in a dev server on Vue before 3.5.19.
    vue({ features: { prodDevtools: true } }),
    elementPlusStyles({}),
    compileCatalogues(),
    emitTypes(['src/vue/index.ts', 'src/options.ts', 'mocks/index.ts']),
  ],
  css: { postcss: { plugins: [confineStyles()] } },
  worker: { plugins: () => [compileCatalogues()], rolldownOptions: { output: { codeSplitting: false } } },
  build: {
    outDir: 'dist-vue',
    license: { fileName: 'third-party-licenses.md' },
    lib: { entry: { vue: 'src/vue/index.ts', mocks: 'mocks/index.ts' }, formats: ['es'], cssFileName: 'vue' },
    rolldownOptions: { external: PEERS, treeshake: { moduleSideEffects: [FEATURE_INDEXES] } },
  },
})
