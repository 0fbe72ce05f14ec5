import { screen, waitFor, within } from '@testing-library/dom'
import userEvent, { PointerEventsCheckLevel } from '@testing-library/user-event'
import { mount } from '@vue/test-utils'
import { createPinia, disposePinia } from 'pinia'
import { expect, onTestFinished } from 'vitest'
import { createMemoryHistory } from 'vue-router'
import App from '@/app/App.vue'
import { createPanelRouter } from '@/app/router'
import { settings } from '@/settings'

export const user = userEvent.setup({ delay: null, pointerEventsCheck: PointerEventsCheckLevel.Never })

let close

export function closePanel() {
  close?.()
  close = undefined
}

/** Loads the whole panel at a URL. Calling it again is a reload. */
export async function openPanel(path = '/discount-codes', addRoutes = []) {
  closePanel()
  const pinia = createPinia()
  const history = createMemoryHistory()
  history.replace(path)
  const router = createPanelRouter(history)
  addRoutes.forEach((route) => router.addRoute(route))
  const wrapper = mount(App, { attachTo: document.body, global: { plugins: [pinia, router] } })
  close = () => {
    wrapper.unmount()
    disposePinia(pinia)
  }
  await router.isReady()
  return router
}

export async function openList(query = '') {
  const router = await openPanel(`/discount-codes${query}`)
  await screen.findByRole('table', { name: 'Discount codes' })
  return router
}

export async function openForm(id) {
  const router = await openPanel(id ? `/discount-codes/${id}/edit` : '/discount-codes/new')
  await screen.findByLabelText('Name')
  return router
}

export function useSettings(change) {
  const before = { ...settings }
  Object.assign(settings, change)
  onTestFinished(() => void Object.assign(settings, before))
}

export const field = (label) => screen.getByLabelText(label)
export const click = async (name, role = 'button') => user.click(await screen.findByRole(role, { name }))
export const choose = (name) => click(name, 'radio')
export const dialog = async () => within(await screen.findByRole('dialog'))
export const clickInDialog = async (name) => user.click(await (await dialog()).findByRole('button', { name }))

export async function fill(values) {
  for (const [label, text] of Object.entries(values)) {
    await user.clear(field(label))
    if (text) await user.paste(text)
  }
}

/** Fills the create form with the ticket's example, under a new code. */
export async function fillExample(changes = {}) {
  await choose('Onboarding')
  await fill({
    Name: 'Intro2025 New Clients',
    'Discount Code': 'NEW50',
    'Discount Value': '50',
    'Discount Amount Cap': '1000',
    'Discount Number Cap': '100',
    'Expiration Date': '2099-12-31',
    ...changes,
  })
}

export const expectError = (label, message) =>
  waitFor(() => {
    expect(field(label)).toHaveAttribute('aria-invalid', 'true')
    expect(field(label)).toHaveAccessibleDescription(expect.stringContaining(message))
  })

const textOf = (cell) => cell.textContent.replace(/\s+/g, ' ').trim()

/** The table's rows, each as an object by column heading. */
export function rows() {
  const [head, ...body] = document.querySelectorAll('tr:not([aria-hidden])')
  const headings = [...(head?.cells ?? [])].map(textOf)
  return body.map((row) => Object.fromEntries([...row.cells].map((cell, index) => [headings[index], textOf(cell)])))
}

export const expectCodes = (codes) => waitFor(() => expect(rows().map((row) => row.Code)).toEqual(codes))
export const expectRow = (cells) => waitFor(() => expect(rows()).toContainEqual(expect.objectContaining(cells)))
export const expectAlert = (text) => waitFor(() => expect(screen.getByRole('alert')).toHaveTextContent(text))
export const expectNoDialog = () => waitFor(() => expect(screen.queryByRole('dialog')).toBeNull())
