import type { Plugin } from 'vite'

/** Axios uses XMLHttpRequest in a browser, but always bundles its fetch adapter too, which is a quarter of its size. */
export const withoutFetchAdapter = (): Plugin => ({
  name: 'without-fetch-adapter',
  apply: 'build',
  load: {
    filter: { id: /\/axios\/lib\/adapters\/fetch\.js$/ },
    handler: () => 'export const getFetch = () => false, isFetchAdapter = () => false',
  },
})
