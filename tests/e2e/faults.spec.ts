import { button, dialog, expectAccessible, field, fill, fillExample, link, row } from './support/actions'
import { ADMIN, expect, test } from './support/fixtures'

const json = (status, body) => (route) => route.fulfill({ status, json: body })

/** How each fault answers a write, and what the admin should then read. */
const FAULTS = {
  offline: [(route) => route.abort('internetdisconnected'), /could not be reached/],
  timeout: [(route) => route.abort('timedout'), /could not be reached|took too long/],
  409: [json(409, { code: 'conflict', message: 'Something else got there first.' }), /got there first/],
  500: [json(500, {}), /server had a problem|due to a server error/],
  'an HTML reply': [
    (route) => route.fulfill({ contentType: 'text/html', body: '<!doctype html><h1>Proxy</h1>' }),
    /cannot read/,
  ],
}

const codeNamed = async ({ api }, spelling) => (await api.get(`/discount-codes?q=${spelling}`)).body[0]
const inDialog = (page, name) => button(dialog(page), name).click()

/**
 * Every write that the panel makes. `prepare` gets as far as the last click, `typed` is what must survive a fault,
 * and `count` says how many times the write has taken effect.
 */
const WRITES = {
  create: {
    request: 'POST /discount-codes',
    prepare: (page) =>
      button(page, 'New Discount Code')
        .click()
        .then(() => fillExample(page, 'FAULTY')),
    submit: (page) => button(page, 'Create').click(),
    typed: { 'Discount Code': 'FAULTY' },
    count: async ({ api }) => (await api.get('/discount-codes?q=FAULTY')).body.length,
  },
  edit: {
    request: 'PUT /discount-codes/50',
    prepare: (page) =>
      link(page, 'Edit INTRO50')
        .click()
        .then(() => fill(page, { Name: 'Edited' })),
    submit: (page) => button(page, 'Save').click(),
    typed: { Name: 'Edited' },
    count: async (desk) => (await codeNamed(desk, 'INTRO50')).version - 1,
  },
  delete: {
    request: 'DELETE /discount-codes/50',
    prepare: (page) => button(page, 'Delete INTRO50').click(),
    submit: (page) => inDialog(page, 'Yes, Delete'),
    count: async (desk) => Number(!(await codeNamed(desk, 'INTRO50'))),
  },
  deactivate: {
    request: 'PUT /discount-codes/47',
    prepare: (page) =>
      button(page, 'Delete PAYROLLBETA')
        .click()
        .then(() => inDialog(page, 'Deactivate'))
        .then(() => page.getByRole('radio').first().waitFor()),
    submit: (page) => inDialog(page, 'Deactivate'),
    count: async (desk) => (await codeNamed(desk, 'PAYROLLBETA')).version - 1,
  },
  'bulk action': {
    request: 'POST /discount-codes/bulk',
    async prepare(page) {
      await field(page, 'Select INTRO50').check()
      await button(page, 'Set expiry').click()
      await fill(page, { 'Expiration Date': '2099-01-31' })
    },
    submit: (page) => inDialog(page, 'Set expiry'),
    typed: { 'Expiration Date': '2099-01-31' },
    count: async (desk) => (await codeNamed(desk, 'INTRO50')).version - 1,
  },
  batch: {
    request: 'POST /batches',
    async prepare(page, { url }) {
      await page.goto(`${url}/batches/new`)
      await fill(page, { 'Number of Codes': '5', Name: 'Faulty', 'Discount Value': '10' })
      await field(page, 'Onboarding').check()
    },
    submit: (page) => button(page, 'Create batch').click(),
    typed: { 'Number of Codes': '5', Name: 'Faulty' },
    count: async ({ api }) => (await api.get('/batches')).body.length - 1,
  },
  import: {
    request: 'POST /discount-codes/import',
    async prepare(page) {
      await button(page, 'Import').click()
      await fill(page, { 'Or paste cells': 'Name,Code,Type,Discount,Number Cap\nPasted,FAULTY,Onboarding,10%,5' })
      await button(page, 'Preview').click()
    },
    submit: (page) => button(page, 'Import 1 code').click(),
    typed: {},
    count: async ({ api }) => (await api.get('/discount-codes?q=FAULTY')).body.length,
  },
  void: {
    request: /^POST \/redemptions\/\d+\/void$/,
    prepare: (page) =>
      link(page, 'Enterprise Pilot')
        .click()
        .then(() => page.getByRole('button', { name: /^Void/ }).first().click()),
    submit: (page) => inDialog(page, 'Void'),
    count: async (desk) => 2 - (await codeNamed(desk, 'PILOT')).usage_count,
  },
  'new user': {
    request: 'POST /users',
    async prepare(page) {
      await link(page, 'Users').click()
      await button(page, 'Add user').click()
      await fill(page, { Name: 'Support', Email: 'support@example.com', Password: 'long enough now' })
    },
    submit: (page) => inDialog(page, 'Add'),
    typed: { Email: 'support@example.com' },
    count: async ({ api }) => (await api.get('/users')).body.length - 1,
  },
  'new key': {
    request: 'POST /keys',
    async prepare(page) {
      await link(page, 'API keys').click()
      await button(page, 'New API key').click()
      await fill(page, { Name: 'Shop' })
    },
    submit: (page) => inDialog(page, 'Create'),
    typed: { Name: 'Shop' },
    count: async ({ api }) => (await api.get('/keys')).body.length - 1,
  },
  profile: {
    request: 'PUT /account',
    prepare: (page, { url }) => page.goto(`${url}/account`).then(() => fill(page, { Name: 'Renamed' })),
    submit: (page) => button(page, 'Save profile').click(),
    typed: { Name: 'Renamed' },
    count: async ({ api }) => (await api.get('/audit')).body.filter(({ action }) => action === 'user_updated').length,
  },
}

/** Counts the requests for a write, and lets the test answer the next one. */
async function intercept(page, wanted) {
  const trap = { sent: 0, answerNext: undefined }
  await page.route('**/api/**', (route) => {
    const request = `${route.request().method()} ${new URL(route.request().url()).pathname.slice(4)}`
    if (wanted instanceof RegExp ? !wanted.test(request) : request !== wanted) return route.fallback()
    trap.sent++
    const answer = trap.answerNext ?? (() => route.fallback())
    trap.answerNext = undefined
    return answer(route)
  })
  return trap
}

async function expectAtRest(page, typed = {}) {
  await expect(page.locator('[role=progressbar], [aria-busy=true]')).toHaveCount(0)
  for (const [label, text] of Object.entries(typed)) await expect(field(page, label)).toHaveValue(text)
}

async function signInAgain(page) {
  const signIn = page.getByRole('dialog', { name: 'Sign in' })
  await fill(signIn, { Password: ADMIN.password })
  await button(signIn, 'Sign in').click()
  await expect(signIn).toHaveCount(0)
}

for (const [name, write] of Object.entries(WRITES))
  test(`${name}: no fault loses the typing, repeats the request or leaves a spinner`, async ({ page, desk }) => {
    await page.goto(desk.url)
    const trap = await intercept(page, write.request)
    await write.prepare(page, desk)

    let attempts = 0
    for (const [fault, [answer, message]] of Object.entries(FAULTS))
      await test.step(fault, async () => {
        trap.answerNext = answer
        await write.submit(page)
        await expect.poll(() => trap.sent).toBe(++attempts)
        await expect(page.getByRole('alert')).toContainText(message)
        await expectAtRest(page, write.typed)
        if (name === 'delete' && fault === '409') await inDialog(page, 'Cancel').then(() => write.prepare(page))
      })

    await test.step('401', async () => {
      await page.context().clearCookies()
      await write.submit(page)
      await signInAgain(page)
      await expectAtRest(page, write.typed)
      await expect(page.getByText(/Sign in, then/)).toHaveCount(0)
    })

    // Deactivating reads the code first. That read waits for the sign-in, and then the write goes ahead, once.
    if (name !== 'deactivate') {
      expect([trap.sent, await write.count(desk)]).toEqual([++attempts, 0])
      await write.submit(page)
    }
    await expect.poll(() => write.count(desk)).toBe(1)
    await expectAtRest(page)
    expect(trap.sent).toBe(attempts + 1)
  })

for (const name of ['create', 'edit', 'delete', 'bulk action', 'batch', 'void', 'new key'])
  test(`${name}: when the write lands but its reply is lost, trying again does not do it twice`, async ({
    page,
    desk,
  }) => {
    const write = WRITES[name]
    await page.goto(desk.url)
    const trap = await intercept(page, write.request)
    await write.prepare(page, desk)
    trap.answerNext = (route) => route.fetch().then(() => route.abort('connectionreset'))
    await write.submit(page)
    await expect(page.getByRole('alert')).toContainText('could not be reached')
    await write.submit(page)
    await expect.poll(() => trap.sent).toBe(2)
    await expectAtRest(page)
    expect(await write.count(desk)).toBe(1)
  })

test('import: when it lands but its reply is lost, the panel finds that out', async ({ page, desk }) => {
  await page.goto(desk.url)
  const trap = await intercept(page, WRITES.import.request)
  await WRITES.import.prepare(page)
  trap.answerNext = (route) => route.fetch().then(() => route.abort('connectionreset'))
  await WRITES.import.submit(page)
  await expect(page.getByText('1 code imported.')).toBeVisible()
  expect([trap.sent, await WRITES.import.count(desk)]).toEqual([1, 1])
})

test('a save that is never answered times out, and says that it may have gone through', async ({ page, desk }) => {
  await page.goto(desk.url)
  const trap = await intercept(page, WRITES.create.request)
  await WRITES.create.prepare(page)
  trap.answerNext = () => {}
  await WRITES.create.submit(page)
  await expect(page.getByRole('alert')).toContainText('may have gone through', { timeout: 30_000 })
  await expectAtRest(page, WRITES.create.typed)
  expect(trap.sent).toBe(1)
})

test('a read that finds the admin signed out carries on after they sign in', async ({ page, desk }) => {
  await page.goto(desk.url)
  // The overview is the list's last read. Before it has come, it would be the one to find the sign-in gone.
  await page.getByRole('link', { name: /^Live codes \d/ }).waitFor()
  await page.context().clearCookies()
  await link(page, 'Users').click()
  await dialog(page).waitFor()
  await expectAccessible(page)
  await signInAgain(page)
  await expect(row(page, ADMIN.email)).toBeVisible()
})

test('a slow reply to an earlier search never replaces a later one', async ({ page, desk }) => {
  await page.goto(desk.url)
  await row(page, 'INTRO50').waitFor()
  const held = new Promise((resolve) => page.route(/q=early/, resolve))
  await page.getByLabel(/^Search/).fill('early')
  const route = await held
  await page.getByLabel(/^Search/).fill('sylhet')
  await expect(page.getByText('1–1 of 1')).toBeVisible()
  await route.continue().catch(() => {})
  await expectAtRest(page)
  await expect(page.locator('tbody tr')).toHaveText([/SYLHET/])
})

test('two tabs editing one code keep their own drafts, and the second merges', async ({ page, context, desk }) => {
  const other = await context.newPage()
  for (const tab of [page, other]) await tab.goto(`${desk.url}/discount-codes/50/edit`)
  await fill(page, { Name: 'From the first tab' })
  await fill(other, { 'Discount Number Cap': '250' })
  await button(other, 'Save').click()
  await other.getByText('updated successfully').waitFor()

  await button(page, 'Save').click()
  await expect(dialog(page)).toContainText('Changed from 100 to 250')
  await inDialog(page, 'Merge')
  await button(page, 'Save').click()
  await page.getByText('updated successfully').waitFor()
  expect(await codeNamed(desk, 'INTRO50')).toMatchObject({ name: 'From the first tab', discount_number_cap: 250 })
})

test('a deploy under an open tab causes one reload, and a broken one no more', async ({ page, desk }) => {
  let loads = 0
  page.on('request', (request) => request.isNavigationRequest() && loads++)
  await page.goto(desk.url)
  await row(page, 'INTRO50').waitFor()

  // The old build's files are gone until the page has been loaded afresh.
  let isBroken = () => loads === 1
  await page.route('**/assets/*View-*.js', (route) => (isBroken() ? route.fulfill({ status: 404 }) : route.fallback()))
  await button(page, 'New Discount Code').click()
  await fill(page, { Name: 'Typed after the deploy' })
  expect(loads).toBe(2)

  page.on('dialog', (prompt) => prompt.accept())
  isBroken = () => true
  await page.reload()
  await expect(page.getByRole('alert')).toContainText('Part of the panel could not be loaded')
  expect(loads).toBe(3)
  isBroken = () => false
  await button(page, 'Retry').click()
  await expectAtRest(page, { Name: 'Typed after the deploy' })
})

test('a refused export gives the server’s reason', async ({ page, desk }) => {
  await page.route('**/export.csv*', (route) =>
    route.fulfill({ status: 400, json: { message: 'Not during an audit.' } }),
  )
  await page.goto(desk.url)
  await button(page, 'Export').click()
  await expect(page.getByText('The download failed. Not during an audit.')).toBeVisible()
})
