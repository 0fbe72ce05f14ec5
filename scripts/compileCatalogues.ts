import { compileMessageOrThrow } from '@lingui/message-utils/compileMessage'
import type { Plugin } from 'vite'

/** Parses the ICU messages of src/locales while building, so that no parser is shipped and a broken one fails here. */
export const compileCatalogues = (): Plugin => ({
  name: 'compile-catalogues',
  // After the types have been stripped, which leaves a module with no imports.
  enforce: 'post',
  transform: {
    filter: { id: /\/src\/locales\/\w+\/\w+\.ts$/ },
    async handler(code) {
      const url = `data:text/javascript,${encodeURIComponent(code)}`
      const { default: catalogue } = (await import(url)) as { default: Record<string, string> }
      const compiled = Object.entries(catalogue).map(([key, text]) => [key, compileMessageOrThrow(text)])
      return { code: `export default ${JSON.stringify(Object.fromEntries(compiled))}`, map: null }
    },
  },
})
