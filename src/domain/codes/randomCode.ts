/** Leaves out 0, O, 1, I and L, which are mistaken for one another in print. */
export const CODE_ALPHABET = '23456789ABCDEFGHJKMNPQRSTUVWXYZ'

// Bytes from here up would make the first letters of the alphabet likelier than the rest.
const FAIR_BYTES = 256 - (256 % CODE_ALPHABET.length)

// Filled many bytes at a time: a call for each code of a large batch would take longer than the rest of the work.
const pool = new Uint8Array(4096)
let taken = pool.length

function randomByte(): number {
  if (taken === pool.length) {
    crypto.getRandomValues(pool)
    taken = 0
  }
  return pool[taken++] as number
}

export function randomCode(length = 8): string {
  let code = ''
  while (code.length < length) {
    const byte = randomByte()
    if (byte < FAIR_BYTES) code += CODE_ALPHABET.charAt(byte % CODE_ALPHABET.length)
  }
  return code
}
