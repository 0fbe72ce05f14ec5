import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import ts from 'typescript'
import type { Plugin } from 'vite'

/** Writes `types/PATH.d.ts` for each of these files. What they export may name only packages and each other. */
export const emitTypes = (files: string[]): Plugin => ({
  name: 'emit-types',
  generateBundle() {
    for (const fileName of files) {
      const source = readFileSync(resolve(this.environment.config.root, fileName), 'utf8')
      const { outputText, diagnostics = [] } = ts.transpileDeclaration(source, { fileName, reportDiagnostics: true })
      for (const { messageText } of diagnostics)
        this.error(`${fileName}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`)
      // The host imports the stylesheet itself.
      const types = outputText.replace(/^import '.*\.css';\n/m, '')
      this.emitFile({ type: 'asset', fileName: `types/${fileName.replace(/\.ts$/, '.d.ts')}`, source: types })
    }
  },
})
