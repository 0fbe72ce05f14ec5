// Every relative link in the repository's Markdown leads to a file, and every anchor to one of its headings.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { describe, expect, it } from 'vitest'

/** Hidden folders, and those that an install, a build or a run writes. */
const NOT_SOURCE = /^(\..*|node_modules|dist(-.*)?|data|coverage|test-results|playwright-report)$/

const pagesUnder = (folder: string): string[] =>
  readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name)
    if (entry.isDirectory()) return NOT_SOURCE.test(entry.name) ? [] : pagesUnder(path)
    return entry.name.endsWith('.md') ? [path] : []
  })

const withoutCodeBlocks = (markdown: string): string => markdown.replace(/^ *```[^]*?^ *```/gm, '')

/** As GitHub makes them: "Why, then?" is `why-then`, and a second heading with those words is `why-then-1`. */
function anchorsOf(markdown: string): string[] {
  const slugs = [...withoutCodeBlocks(markdown).matchAll(/^#+ (.+)$/gm)].map(([, heading = '']) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{M}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-'),
  )
  return slugs.map((slug, index) => {
    const earlier = slugs.slice(0, index).filter((other) => other === slug).length
    return earlier === 0 ? slug : `${slug}-${earlier}`
  })
}

function relativeLinksOf(markdown: string): string[] {
  const prose = withoutCodeBlocks(markdown).replace(/`[^`\n]*`/g, '')
  const links = [...prose.matchAll(/\]\(([^)\s]+)[^)]*\)/g)].map(([, link = '']) => link)
  return links.filter((link) => !/^[a-z]+:/.test(link))
}

function resolves(page: string, link: string): boolean {
  const [path, anchor] = decodeURI(link).split('#')
  const target = path ? join(dirname(page), path) : page
  if (!existsSync(target)) return false
  return !anchor || !target.endsWith('.md') || anchorsOf(readFileSync(target, 'utf8')).includes(anchor)
}

describe('the Markdown pages', () => {
  it('have no dead link or anchor', () => {
    const pages = pagesUnder('.')
    const dead = pages.flatMap((page) =>
      relativeLinksOf(readFileSync(page, 'utf8'))
        .filter((link) => !resolves(page, link))
        .map((link) => `${page}: ${link}`),
    )

    expect(pages).toEqual(expect.arrayContaining(['README.md', join('docs', 'api', 'orders.md')]))
    expect(dead).toEqual([])
  })

  it('are checked by rules that notice a dead one', () => {
    const page = '# Why, `then`?\n[a](a.md#b) [web](https://example.com)\n```sh\n# [no](no.md)\n```\n## Why then'

    expect(relativeLinksOf(page)).toEqual(['a.md#b'])
    expect(anchorsOf(page)).toEqual(['why-then', 'why-then-1'])
    expect(resolves('README.md', 'docs/api.md#the-api')).toBe(true)
    expect(resolves('README.md', 'docs/api.md#no-such-heading')).toBe(false)
    expect(resolves('README.md', 'docs/no-such-page.md')).toBe(false)
  })
})
