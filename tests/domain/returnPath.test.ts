import fc from 'fast-check'
import { expect, test } from 'vitest'
import { returnPath } from '@/domain/access/returnPath'

test.each([
  ['/orders?q=a%2Fb&page=2#top', '/orders?q=a%2Fb&page=2#top'],
  ['/companies/a%2F%2Fb', '/companies/a%2F%2Fb'],
  ['/discount-codes?q=ঈদ 25', '/discount-codes?q=%E0%A6%88%E0%A6%A6%2025'],
])('%s is returned to as %s', (asked, path) => expect(returnPath(asked)).toBe(path))

test.each([
  ...['//host', '/\\host', '\\\\host', 'https://host', 'javascript:1', 'host', ' //host', '', undefined, [['/a']]],
  ...['/%2Fhost', '/%5chost', '/%252fhost', '%2F%2Fhost', '/%09/host', '/%0d%0aSet-Cookie:a'],
  ...['/\t/host', '/\n/host', '/a\r\nSet-Cookie: a', '/\0', '/.//host', '/a/..//host', '/%2e/\\host'],
  ...['/api/sso/start', '/a/../api', `/${'a'.repeat(1200)}`],
])('%j is not returned to', (asked) => expect(returnPath(asked)).toBe('/'))

test('no path leads off the site, or out of a header', () => {
  const pieces = fc.constantFrom('/', '\\', '.', '..', '%2e', '%2f', '%5C', '\t', ' ', '@', ':', '?', '#', 'host', '／')
  fc.assert(
    fc.property(fc.array(pieces), (parts) => {
      const path = returnPath(`/${parts.join('')}`)
      expect(path).toMatch(/^\/[!-~]*$/)
      expect(new URL(path, 'https://desk.example').origin).toBe('https://desk.example')
    }),
    { numRuns: 2000 },
  )
})
