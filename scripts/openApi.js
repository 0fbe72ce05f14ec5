// Rewrites openapi.json from the routes, and the billing example's types from that.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { importSource } from './importSource.js'
import { root } from './packages.js'

/** @type {typeof import('./openApiFiles.ts')} */
const { openApiFiles } = await importSource('scripts/openApiFiles.ts')
for (const [path, text] of Object.entries(await openApiFiles())) {
  writeFileSync(join(root, path), text)
  console.log(`Wrote ${path}`)
}
