import type { Plugin, Rollup } from 'vite'

/** Names the panel's own chunk in index.html, so that it downloads beside the small entry and not after it. */
export const preloadPanel = (base: string): Plugin => ({
  name: 'preload-panel',
  transformIndexHtml: {
    order: 'post',
    handler(html, { bundle = {} }) {
      const chunks = Object.values(bundle).filter((file) => file.type === 'chunk')
      const withImports = (chunk: Rollup.OutputChunk): Rollup.OutputChunk[] => [
        ...chunks.filter(({ fileName }) => chunk.imports.includes(fileName)).flatMap(withImports),
        chunk,
      ]
      const needed = chunks
        .filter(({ moduleIds }) => moduleIds.some((id) => id.endsWith('/src/mountPanel.ts')))
        .flatMap(withImports)
      const files = new Set(needed.flatMap((chunk) => [chunk.fileName, ...(chunk.viteMetadata?.importedCss ?? [])]))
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
