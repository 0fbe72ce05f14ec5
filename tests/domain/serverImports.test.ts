import { existsSync, readFileSync, readdirSync } from 'node:fs'
import { dirname, join } from 'node:path'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { SERVER_FOLDERS } from '../../eslint/serverFolders'

// ESLint holds the order of the server's folders. These hold what it cannot see.

const files = readdirSync('server', { recursive: true })
  .filter((name) => name.endsWith('.ts'))
  .map((name) => join('server', name))

/** Imports of types count too. */
const importsOf = (file) =>
  ts
    .preProcessFile(readFileSync(file, 'utf8'))
    .importedFiles.map(({ fileName }) => join(dirname(file), `${fileName}.ts`))
    .filter((imported) => existsSync(imported))

test('every folder has its place in the order', () => {
  const folders = readdirSync('server', { withFileTypes: true }).filter((entry) => entry.isDirectory())
  expect([...folders.map(({ name }) => name), 'app'].sort()).toEqual(SERVER_FOLDERS.flat().sort())
})

test('no imports run in a circle', () => {
  const circles = []
  const finished = new Set()
  function visit(file, path) {
    if (path.includes(file)) circles.push([...path.slice(path.indexOf(file)), file].join(' → '))
    else if (!finished.has(file)) {
      for (const imported of importsOf(file)) visit(imported, [...path, file])
      finished.add(file)
    }
  }
  for (const file of files) visit(file, [])
  expect(finished.size).toBeGreaterThan(100)
  expect(circles).toEqual([])
})
