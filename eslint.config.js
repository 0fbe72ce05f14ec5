import js from '@eslint/js'
import prettier from 'eslint-config-prettier'
import vue from 'eslint-plugin-vue'
import { defineConfig } from 'eslint/config'
import globals from 'globals'
import ts from 'typescript-eslint'
import { panelImports } from './eslint/panelImports.js'
import { SERVER_FOLDERS } from './eslint/serverFolders.js'

const forbid = (files, patterns) => ({ files, rules: { 'no-restricted-imports': ['error', { patterns }] } })

const SERVER_IMPORTS = {
  regex: '^(@/|(\\.\\./)+src/)(?!domain/|i18n/|locales/)|/mocks/',
  message: 'The server shares only the domain and its messages with the panel.',
}

// The app also runs in the browser, behind the mocks.
const NO_NODE = { regex: '^node:|/(node|cli)/', message: 'Only server/node and server/cli may use Node.' }

const serverRules = SERVER_FOLDERS.flatMap((row, index) =>
  row.map((folder) => {
    const notBelow = SERVER_FOLDERS.slice(index)
      .flat()
      .filter((other) => other !== folder)
    if (folder === 'db') notBelow.push('context', 'HttpError')
    const order = {
      regex: `^(\\.\\./)+(${notBelow.join('|')})(/|$)`,
      message: `server/${folder} may import only the parts before it in eslint/serverFolders.js.`,
    }
    return forbid(
      [`server/${folder}/**`],
      [SERVER_IMPORTS, order, ...(['node', 'cli'].includes(folder) ? [] : [NO_NODE])],
    )
  }),
)

const SHOWN_ATTRIBUTES = [
  ...['title', 'aria-label', 'aria-valuetext', 'placeholder', 'alt', 'label', 'hint', 'what'],
  ...['back', 'calendar', 'confirm', 'submit'].map((name) => `${name}-label`),
  'failure-title',
]

const SENTENCE = '/^[A-Z][a-z]+ [a-z]+/'
const BARE_TEXT = [`Literal[value=${SENTENCE}]`, `TemplateElement[value.raw=${SENTENCE}]`].map((text) => ({
  selector: `${text}:not(NewExpression[callee.name='Error'] *)`,
  message: 'Words belong in a catalogue in src/locales.',
}))

export default defineConfig(
  { ignores: ['dist', 'dist-server', 'dist-vue', 'test-results', 'examples/billing/api.d.ts'] },
  js.configs.recommended,
  ts.configs.strict,
  vue.configs['flat/recommended'],
  prettier,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node }, parserOptions: { parser: ts.parser } },
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true, argsIgnorePattern: '^_' }],
      '@typescript-eslint/ban-ts-comment': ['error', { 'ts-nocheck': 'allow-with-description' }],
      'vue/no-v-html': 'error',
      'vue/no-undef-components': 'error',
      'vue/require-default-prop': 'off',
    },
  },
  {
    files: ['{src,mocks,server,examples}/**/*.{ts,vue}'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['src/**/*.{ts,vue}'],
    // The order schemas' own words go only to programs, and the samples are data.
    ignores: [
      'src/locales/**',
      'src/domain/orders/{schemas,orderSchema,refundSchema}.ts',
      'src/domain/codes/sampleCodes.ts',
    ],
    rules: {
      'vue/no-bare-strings-in-template': [
        'error',
        { allowlist: [...'(),.:/–·…→%*"“”', 'Discount Desk'], attributes: { '/.+/': SHOWN_ATTRIBUTES } },
      ],
      'no-restricted-syntax': ['error', ...BARE_TEXT],
      'vue/no-restricted-syntax': ['error', ...BARE_TEXT],
    },
  },
  panelImports,
  forbid(['server/*.ts'], [SERVER_IMPORTS, NO_NODE]),
  serverRules,
)
