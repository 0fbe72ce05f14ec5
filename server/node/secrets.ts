import { createHash, randomBytes, scrypt, timingSafeEqual } from 'node:crypto'
import type { Secrets } from '../context'

// 32 MB a hash. The cost is stored with each one, so that it can be raised later.
const COST = [2 ** 15, 8, 3]

function derive(password: string, salt: Buffer, [N, r, p]: number[]): Promise<Buffer> {
  return new Promise((resolve, reject) =>
    // The same password can be typed as different code points on different keyboards.
    scrypt(password.normalize('NFKC'), salt, 32, { N, r, p, maxmem: 256 * 1024 * 1024 }, (error, key) =>
      error ? reject(error) : resolve(key),
    ),
  )
}

const format = (salt: Buffer, key: Buffer): string =>
  ['scrypt', COST, salt.toString('base64'), key.toString('base64')].join('$')

const DECOY = format(randomBytes(16), randomBytes(32))

export const secrets: Secrets = {
  async hashPassword(password) {
    const salt = randomBytes(16)
    return format(salt, await derive(password, salt, COST))
  },
  async verifyPassword(password, stored = DECOY) {
    const [, cost = '', salt = '', key = ''] = stored.split('$')
    const derived = await derive(password, Buffer.from(salt, 'base64'), cost.split(',').map(Number))
    return timingSafeEqual(derived, Buffer.from(key, 'base64'))
  },
  hashToken: (token) => createHash('sha256').update(token).digest('hex'),
}
