import type { Plugin, Rollup } from 'vite'

/** Has Chromium compile a script while it downloads, off the main thread, and not each function at its first call. */
const COMPILE_HINT = '//# allFunctionsCalledOnLoad\n'

/** The panel's own chunk, and those that it imports. */
function firstChunks(bundle: Rollup.OutputBundle): Set<Rollup.OutputChunk> {
  const chunks = Object.values(bundle).filter((file) => file.type === 'chunk')
  const withImports = (chunk: Rollup.OutputChunk): Rollup.OutputChunk[] => [
    ...chunks.filter(({ fileName }) => chunk.imports.includes(fileName)).flatMap(withImports),
    chunk,
  ]
  return new Set(
    chunks
      .filter(({ moduleIds }) => moduleIds.some((id) => id.endsWith('/src/app/mountPanel.ts')))
      .flatMap(withImports),
  )
}

/** Names the panel's own chunk in index.html, so that it downloads beside the small entry and not after it. */
export const preloadPanel = (base: string): Plugin => ({
  name: 'preload-panel',
  generateBundle: {
    // The hint counts only on the first line, where Vite also writes.
    order: 'post',
    handler(_, bundle) {
      for (const chunk of firstChunks(bundle)) chunk.code = COMPILE_HINT + chunk.code
    },
  },
  transformIndexHtml: {
    order: 'post',
    handler(html, { bundle = {} }) {
      const files = new Set(
        [...firstChunks(bundle)].flatMap((chunk) => [chunk.fileName, ...(chunk.viteMetadata?.importedCss ?? [])]),
      )
      return [...files]
        .filter((file) => !html.includes(file))
        .map((file) => ({
          tag: 'link',
          attrs: { rel: file.endsWith('.css') ? 'stylesheet' : 'modulepreload', crossorigin: true, href: base + file },
          injectTo: 'head',
        }))
    },
  },
})
