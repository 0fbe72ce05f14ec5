/** Leaves out 0, O, 1, I and L, which are mistaken for one another in print. */
export const CODE_ALPHABET = '23456789ABCDEFGHJKMNPQRSTUVWXYZ'

// Bytes from here up would make the first letters of the alphabet likelier than the rest.
const FAIR_BYTES = 256 - (256 % CODE_ALPHABET.length)

export function randomCode(length = 8): string {
  let code = ''
  while (code.length < length)
    for (const byte of crypto.getRandomValues(new Uint8Array(length - code.length)))
      if (byte < FAIR_BYTES) code += CODE_ALPHABET.charAt(byte % CODE_ALPHABET.length)
  return code
}
