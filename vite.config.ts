import { fileURLToPath } from 'node:url'
import vue from '@vitejs/plugin-vue'
import elementPlusStyles from 'unplugin-element-plus/vite'
import { loadEnv } from 'vite'
import { defineConfig } from 'vitest/config'
import { serveMockWorker } from './mocks/serveMockWorker.ts'
import { compileCatalogues } from './scripts/compileCatalogues.ts'
import { FEATURE_INDEXES } from './scripts/featureIndexes.ts'
import { precompress } from './scripts/precompress.ts'
import { preloadPanel } from './scripts/preloadPanel.ts'

// Their style imports are added after Vite's scan. Finding one later would reload the page under the developer.
const ELEMENT_COMPONENTS = ['alert', 'button', 'dialog', 'input', 'progress', 'radio', 'radio-group']

const SAVE_MODES = ['put', 'put-record', 'patch']

export default defineConfig(({ mode }) => {
  const env = loadEnv(mode, process.cwd())
  if (env.VITE_SAVE_MODE && !SAVE_MODES.includes(env.VITE_SAVE_MODE))
    throw new Error(`VITE_SAVE_MODE is "${env.VITE_SAVE_MODE}". It has to be one of: ${SAVE_MODES.join(', ')}.`)
  const base = `/${env.VITE_BASE_PATH ?? ''}/`.replace(/\/+/g, '/')
  return {
    base,
    build: {
      modulePreload: { polyfill: false },
      license: { fileName: 'third-party-licenses.md' },
      rolldownOptions: {
        treeshake: { moduleSideEffects: [FEATURE_INDEXES] },
        // The first load lists every other file by name, so shared chunks and stylesheets go by their hash alone.
        output: {
          chunkFileNames: ({ isDynamicEntry }) => (isDynamicEntry ? 'assets/[name]-[hash].js' : 'assets/[hash].js'),
          assetFileNames: 'assets/[hash][extname]',
        },
      },
    },
    plugins: [
      vue({ features: { optionsAPI: false } }),
      mode !== 'test' && elementPlusStyles({}),
      compileCatalogues(),
      serveMockWorker(),
      preloadPanel(base),
      precompress(),
    ],
    resolve: { alias: { '@': fileURLToPath(new URL('src', import.meta.url)) } },
    optimizeDeps: {
      entries: ['index.html', 'src/**/*.worker.ts'],
      include: ELEMENT_COMPONENTS.map((name) => `element-plus/es/components/${name}/style/css`),
    },
    worker: { format: 'es', plugins: () => [compileCatalogues()] },
    // autoRewrite keeps a redirect, such as FastAPI's to a path with a slash, on the panel's origin.
    server: env.VITE_PROXY_TARGET
      ? { proxy: { '/api': { target: env.VITE_PROXY_TARGET, changeOrigin: true, autoRewrite: true } } }
      : {},
    test: {
      testTimeout: 30_000,
      // More than the cores, since many tests spend their time waiting for a server or a timer.
      maxWorkers: '150%',
      // A process for each file would spend a quarter of the run on loading the same libraries.
      isolate: false,
      // Node cannot import a stylesheet.
      server: { deps: { inline: [/element-plus.*(style|theme-chalk)/] } },
      // From Node 25, Node's own localStorage, which needs a file, would hide jsdom's.
      execArgv: parseInt(process.versions.node) >= 25 ? ['--no-experimental-webstorage'] : [],
      projects: [
        { extends: true, test: { name: 'domain', include: ['tests/domain/**/*.test.ts'] } },
        {
          extends: true,
          test: {
            name: 'server',
            include: ['tests/server/**/*.test.ts'],
            globalSetup: 'tests/server/support/globalSetup.ts',
          },
        },
        {
          extends: true,
          test: {
            name: 'panel',
            include: ['tests/panel/**/*.test.ts'],
            environment: 'jsdom',
            setupFiles: ['tests/panel/support/setup.ts'],
          },
        },
      ],
    },
  }
})
