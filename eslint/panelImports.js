// Which of the panel's files may import which. docs/architecture.md describes the folders.
import { dirname, join, relative, sep } from 'node:path'
import { fileURLToPath } from 'node:url'

const SRC = fileURLToPath(new URL('../src', import.meta.url))

/** Each folder of src may import only those after it. `i18n`, `locales` and the files beside them come last. */
const FOLDERS = ['app', 'vue', 'features', 'ui', 'api', 'domain']

/** The same within a feature, and within `ui`. */
const LAYERS = ['views', 'components', 'composables', 'stores', 'api']

/**
 * The features that each feature may import. The first three make up the five-route profile, so they must never list
 * one of the others. `codes` lists none: it offers slots, which the others fill.
 *
 * @type {Record<string, string[]>}
 */
const FEATURE_IMPORTS = {
  codes: [],
  bulk: ['codes'],
  import: ['codes', 'bulk'],
  batches: ['codes'],
  orders: ['codes'],
  companies: ['codes', 'orders', 'import'],
  reports: ['codes', 'orders'],
  activity: [],
  access: [],
  webhooks: [],
}

const CORE_FEATURES = ['codes', 'bulk', 'import']

/** The entry starts the list's requests before anything else has loaded, so it cannot go through the index. */
const PREFETCH = { from: 'app/main', to: 'features/codes/api/prefetch' }

/**
 * Splits a path under src. In `features/codes/api/paging`, the three are `features`, `codes` and `api`.
 *
 * @param {string} file An absolute path.
 */
function locate(file) {
  const path = relative(SRC, file).replaceAll(sep, '/').replace(/\.ts$/, '')
  const [folder = '', ...rest] = path.split('/')
  const feature = folder === 'features' && rest[0] !== 'types' ? rest.shift() : undefined
  return { path, folder, feature, part: rest[0] ?? 'index' }
}

/** @typedef {ReturnType<typeof locate>} Place */

/** @type {(order: string[], from: string, to: string) => boolean} */
function runsBackwards(order, from, to) {
  return order.includes(to) && (!order.includes(from) || order.indexOf(to) < order.indexOf(from))
}

/** @type {(from: Place, to: Place) => string | undefined} */
function checkImportOfFeature(from, to) {
  if (from.folder === 'app') {
    const isPrefetch = from.path === PREFETCH.from && to.path === PREFETCH.to
    if (to.part === 'index' || to.part === 'feature' || isPrefetch) return undefined
    return `The app imports only the feature.ts and index.ts of ${to.feature}.`
  }
  if (from.folder === 'vue' && !CORE_FEATURES.includes(to.feature ?? ''))
    return `${to.feature} needs the bundled server, so it must not reach a host app.`
  if (!from.feature) return undefined
  if (!FEATURE_IMPORTS[from.feature]?.includes(to.feature ?? ''))
    return `${from.feature} may not import ${to.feature}. Fill a slot, or see FEATURE_IMPORTS in eslint/panelImports.js.`
  return to.part === 'index' ? undefined : `Import it from '@/features/${to.feature}', and export it in that index.ts.`
}

/** @type {(from: Place, to: Place) => string | undefined} */
function checkImportBetweenLayers(from, to) {
  if (!LAYERS.includes(from.part)) return undefined
  if (to.part === 'index' || to.part === 'feature') return 'Within a feature, import the file itself.'
  return runsBackwards(LAYERS, from.part, to.part) ? `Imports run one way: ${LAYERS.join(' → ')}.` : undefined
}

/**
 * Says what is wrong with an import, if anything is.
 *
 * @param {string} file The importing file.
 * @param {string} source What it imports, as written.
 * @returns {string | undefined}
 */
function checkImport(file, source) {
  const from = locate(file)
  if (source === 'axios')
    return from.folder === 'api' || from.part === 'api' ? undefined : 'Only an api folder touches Axios.'
  if (!source.startsWith('@/') && !source.startsWith('.')) return undefined

  const to = locate(source.startsWith('@/') ? join(SRC, source.slice(2)) : join(dirname(file), source))
  if (to.folder === '..') {
    const startsMocks = from.path === 'app/main' && to.part === 'mocks'
    return startsMocks ? undefined : 'The panel imports nothing from outside src.'
  }
  if (to.folder !== 'domain' && runsBackwards(FOLDERS, from.folder, to.folder))
    return `Imports run one way: ${FOLDERS.join(' → ')}.`
  if (to.feature && to.feature !== from.feature) return checkImportOfFeature(from, to)
  return to.folder === from.folder ? checkImportBetweenLayers(from, to) : undefined
}

/**
 * A rule of our own, because `no-restricted-imports` neither resolves a relative path nor sees `import()`.
 *
 * @type {import('eslint').Rule.RuleModule}
 */
const importsRule = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    /** @param {{ source?: import('estree').Expression | null }} node */
    function check({ source }) {
      if (source?.type !== 'Literal') return
      const message = checkImport(context.filename, String(source.value))
      if (message) context.report({ node: source, message })
    }
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportNamedDeclaration: check,
      ExportAllDeclaration: check,
    }
  },
}

/** @type {(files: string[], regex: string, message: string) => import('eslint').Linter.Config} */
const forbid = (files, regex, message) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] },
})

/** @type {import('eslint').Linter.Config[]} */
export const panelImports = [
  {
    files: ['src/**/*.{ts,vue}'],
    plugins: { panel: { rules: { imports: importsRule } } },
    rules: { 'panel/imports': 'error' },
  },
  forbid(
    ['src/domain/**'],
    '^(vue|pinia|element-plus|node:|@/|(\\.\\./)+(settings|i18n$))',
    'The domain has no Vue and no I/O.',
  ),
  forbid(
    ['mocks/**'],
    '^(@/|(\\.\\./)+src/)(app|features|ui|api)(/|$)',
    'The mocks share only src/domain with the panel.',
  ),
]
