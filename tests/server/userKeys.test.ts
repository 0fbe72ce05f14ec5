import { sql } from 'kysely'
import { describe, expect, test } from 'vitest'
import { migrate } from '../../server/db/migrate'
import { bearer } from '../support/client'
import { createKey, runCommand } from '../support/command'
import { ENGINES, startApi } from './support/api'
import { site } from './support/processes'

const password = 'a long password'
const profileOf = (name, role = 'admin') => ({ name, email: `${name}@example.com`, role })

/** Adds an admin, and signs them in. */
async function addAdmin(admin, name) {
  const { id } = (await admin.post('/users', { ...profileOf(name), password })).body
  const reply = await admin.post('/sign-in', { ...profileOf(name), password })
  return { id, headers: { cookie: reply.headers.get('set-cookie').split(';')[0], authorization: '' } }
}

async function makeKey(admin, maker, name, role = 'admin') {
  const { id, key } = (await admin.post('/keys', { name, role }, maker.headers)).body
  return { id, headers: bearer(key) }
}

const namesAt = async (admin, path) => (await admin.get(path)).body.map(({ name }) => name)

async function twoAdmins(admin) {
  const [leaver, stayer] = [await addAdmin(admin, 'leaver'), await addAdmin(admin, 'stayer')]
  const script = await makeKey(admin, leaver, 'Script')
  const keys = {
    script,
    shop: await makeKey(admin, leaver, 'Shop', 'billing'),
    child: await makeKey(admin, script, 'Child'),
    other: await makeKey(admin, stayer, 'Other'),
  }
  async function working() {
    const replies = await Promise.all(
      Object.values(keys).map(({ headers }) => admin.get('/orders', undefined, headers)),
    )
    return Object.keys(keys).filter((_, index) => replies[index].status === 200)
  }
  return { leaver, stayer, keys, working }
}

describe.each(ENGINES)('a user’s keys on %s', (engine) => {
  test('they include keys made with theirs, follow a new address, and can go with the user', async () => {
    const { admin } = await startApi(engine)
    const { leaver, stayer, keys, working } = await twoAdmins(admin)
    await admin.put(`/users/${leaver.id}`, profileOf('renamed'))
    await admin.put(`/users/${stayer.id}`, profileOf('leaver'))
    await admin.delete(`/keys/${keys.script.id}`)
    expect(await namesAt(admin, `/users/${leaver.id}/keys`)).toEqual(['Shop', 'Child'])

    expect((await admin.delete(`/users/${leaver.id}?revoke_keys=all`)).status).toBe(204)
    expect(await working()).toEqual(['other'])
    expect((await admin.get('/audit')).body.slice(0, 3).map(({ action, subject }) => [action, subject])).toEqual([
      ['user_removed', 'renamed@example.com'],
      ['key_revoked', 'Child'],
      ['key_revoked', 'Shop'],
    ])
  })

  test('a new role revokes the keys that are named, and a refused change revokes none', async () => {
    const { admin } = await startApi(engine)
    const { leaver, stayer, keys, working } = await twoAdmins(admin)
    const demote = (ids) => admin.put(`/users/${leaver.id}?revoke_keys=${ids}`, profileOf('leaver', 'viewer'))
    for (const ids of [[keys.script.id, keys.other.id], 'yes'])
      expect((await demote(ids)).body.errors).toHaveProperty('revoke_keys')
    expect(await working()).toEqual(['script', 'shop', 'child', 'other'])

    expect((await demote([keys.script.id, keys.child.id])).body.role).toBe('viewer')
    expect((await admin.delete(`/users/${stayer.id}?revoke_keys=all`)).body.code).toBe('last_admin')
    expect((await admin.delete(`/users/${leaver.id}`)).status).toBe(204)
    expect(await working()).toEqual(['shop', 'other'])
  })

  test('keys from before owners were stored are traced through the activity log', async () => {
    const api = await startApi(engine)
    const { admin } = api
    const gone = await addAdmin(admin, 'leaver')
    await makeKey(admin, gone, 'Orphan')
    const spare = await addAdmin(admin, 'spare')
    api.wait(1)
    await admin.delete(`/users/${gone.id}`)
    api.wait(1)
    const { leaver, stayer, keys } = await twoAdmins(admin)
    await admin.delete(`/keys/${keys.script.id}`)
    for (const [user, name] of [
      [leaver, 'renamed'],
      [stayer, 'leaver'],
      [leaver, 'again'],
    ]) {
      api.wait(1)
      await admin.put(`/users/${user.id}`, profileOf(name))
    }
    await sql`alter table api_keys drop column owner_id`.execute(api.db.maintenance)
    await sql`delete from kysely_migration where name = '0014-key-owners'`.execute(api.db.maintenance)
    await migrate(api.db)
    expect(await namesAt(admin, `/users/${leaver.id}/keys`)).toEqual(['Shop', 'Child'])
    expect(await namesAt(admin, `/users/${stayer.id}/keys`)).toEqual(['Other'])

    // As an older instance that is still running would store it.
    await makeKey(admin, spare, 'Late')
    await sql`update api_keys set owner_id = null where name = 'Late'`.execute(api.db.maintenance)
    expect(await namesAt(admin, `/users/${spare.id}/keys`)).toEqual(['Late'])
  })

  test('the command lists them, and removes nobody until it is told what to do with them', async () => {
    const { storage, serve } = await site(engine)
    const admin = (await serve()).client(await createKey(storage))
    const { keys, working } = await twoAdmins(admin)
    await admin.post('/users', { ...profileOf('last'), password })
    const remove = (name, ...flags) =>
      runCommand(storage, ['users', 'remove', '--email', `${name}@example.com`, ...flags])

    const asked = await remove('leaver')
    expect(asked.status).toBe(1)
    expect(asked.stdout.match(/\w+$/gm)).toEqual(['NAME', 'Script', 'Shop', 'Child'])
    expect(asked.stderr).toContain('--revoke-keys')
    expect((await remove('leaver', '--revoke-keys')).lastLine).toBe(
      'Removed leaver@example.com, and revoked these keys.',
    )
    expect((await remove('stayer', '--keep-keys')).lastLine).toBe('Removed stayer@example.com. These keys still work.')
    expect(await working()).toEqual(['other'])
    expect((await runCommand(storage, ['keys', 'revoke', '--id', String(keys.other.id)])).stdout).toBe(
      'Revoked Other.\n',
    )
    expect(await working()).toEqual([])
  }, 90_000)
})
