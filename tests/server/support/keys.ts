import { createKey } from '../../../server/access/keys'
import { createContext } from '../../../server/context'
import { openServices } from '../../../server/node/services'

/** Stores an admin's key from this process, which takes a tenth of the time of running `keys create`. */
export async function storeAdminKey(storage) {
  const services = await openServices(storage, 'Asia/Dhaka')
  const ctx = createContext(services, { label: 'test', role: 'admin' })
  const { key } = await createKey(ctx, { name: 'admin', role: 'admin' }).finally(() => services.db.close())
  return key
}
