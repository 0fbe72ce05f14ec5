import { readFileSync, readdirSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { createFormatter, toEnglish } from '@/i18n/format'
import { bdt, messagesOf, poisha } from '@/i18n/message'
import { messages as bengali } from '@/locales/bengali'

// The build has compiled each message into a list of text and [name, type, options].
const catalogues = Object.values(import.meta.glob('../../src/locales/en/*.ts', { eager: true, import: 'default' }))
const english = Object.assign({}, ...catalogues)
const message = messagesOf(...catalogues)

const placeholdersIn = (tokens) =>
  tokens
    .filter(Array.isArray)
    .flatMap((token) => [
      token,
      ...(typeof token[2] === 'object' ? Object.values(token[2]).filter(Array.isArray).flatMap(placeholdersIn) : []),
    ])
const namesIn = (tokens) => placeholdersIn(tokens).map(([name]) => name)
const keysWhere = (isWrong) => Object.keys(english).filter(isWrong)

describe('the catalogues', () => {
  test('have the same keys in both languages, and no key twice', () => {
    expect(Object.keys(bengali).sort()).toEqual(catalogues.flatMap(Object.keys).sort())
  })

  test('put the same values into a translation as into its English', () => {
    // The English names a role by its API name.
    const mayOmit = ['server.forbidden']
    const differs = (key) =>
      [...new Set(namesIn(english[key]))].sort().join() !== [...new Set(namesIn(bengali[key]))].sort().join()
    expect(keysWhere(differs)).toEqual(mayOmit)
  })

  test('format `count`, and nothing else, by themselves', () => {
    const misuses = (tokens, types) =>
      placeholdersIn(tokens).some(([name, type]) => (name === 'count' ? !types.includes(type) : type))
    expect(
      keysWhere((key) => misuses(english[key], ['plural']) || misuses(bengali[key], ['plural', 'number'])),
    ).toEqual([])
  })

  test('have Bengali letters wherever the English has a word in lower case', () => {
    const textOf = (tokens) => tokens.filter((token) => typeof token === 'string').join(' ')
    const isUntranslated = (key) =>
      /\b[a-z]{3}/.test(textOf(english[key])) && !/[\u0980-\u09ff]/.test(JSON.stringify(bengali[key]))
    expect(keysWhere(isUntranslated)).toEqual([])
  })

  test('have no key that nothing uses', () => {
    const source = ['src', 'server', 'mocks']
      .flatMap((folder) => readdirSync(folder, { recursive: true }).map((file) => `${folder}/${file}`))
      .filter((file) => /\.(ts|vue)$/.test(file) && !file.includes('locales'))
      .map((file) => readFileSync(file, 'utf8'))
      .join()
    // Such as `field.${name}`.
    const families = [...source.matchAll(/`(\w+\.[\w.]*)\$\{/g)].map(([, start]) => start)
    expect(
      keysWhere((key) => !source.includes(`'${key}'`) && !families.some((start) => key.startsWith(start))),
    ).toEqual([])
  })
})

test.each([
  [1000, '1000', '১,০০০'],
  [12_345_678, '12,345,678', '১,২৩,৪৫,৬৭৮'],
  [12.5, '12.5', '১২.৫'],
  [bdt(300.5), '300.50 BDT', '৳৩০০.৫০'],
  [bdt(100_000.05), '100,000.05 BDT', '৳১,০০,০০০.০৫'],
  [bdt(-0.29), '-0.29 BDT', '-৳০.২৯'],
  [poisha(900_719_925_474_099_301n), '9,007,199,254,740,993.01 BDT', '৳৯,০০,৭১,৯৯,২৫,৪৭,৪০,৯৯৩.০১'],
  [{ date: '2027-09-01' }, '1 Sep 2027', '১ সেপ্টেম্বর ২০২৭'],
  [{ instant: '2027-03-31T18:05:00Z', timeZone: 'Asia/Dhaka' }, '1 Apr 2027, 00:05', '১ এপ্রিল ২০২৭, ০০:০৫'],
  [message('common.codes', { count: 1 }), '1 code', '১টি কোড'],
  [message('common.codes', { count: 100_000 }), '100,000 codes', '১,০০,০০০টি কোড'],
])('%j is written as %s and %s', (value, inEnglish, inBengali) => {
  expect([toEnglish(value), createFormatter('bn', bengali).format(value)]).toEqual([inEnglish, inBengali])
})

test.each(['\\x41\\u0042', '{key} # $&', "it's <b>", '123'])('the text %s goes into a message as it is', (key) => {
  expect(toEnglish(message('rule.keyRepeated', { key }))).toBe(`The key “${key}” is used twice.`)
})

test('a key from a newer server falls back on its English', () => {
  expect(createFormatter('bn', bengali).format({ key: 'server.new', english: 'Not yet.' })).toBe('Not yet.')
})
