import { readJson, removeKeys, writeJson } from '@/browserStorage'

// sessionStorage, so that two tabs never overwrite each other's typing.
const PREFIX = 'discount-desk:draft:'

export const loadDraft = (key: string): unknown => readJson('sessionStorage', PREFIX + key)

export const saveDraft = (key: string, draft: object): boolean => writeJson('sessionStorage', PREFIX + key, draft)

export const clearAllDrafts = (): void => removeKeys('sessionStorage', (stored) => stored.startsWith(PREFIX))

const OWNER_KEY = 'discount-desk:drafts-owner'

/** Keeps the drafts if this user typed them, and clears them if someone else did. */
export function setDraftsOwner(userId: number): void {
  if ((readJson('sessionStorage', OWNER_KEY) ?? userId) !== userId) clearAllDrafts()
  writeJson('sessionStorage', OWNER_KEY, userId)
}

export const clearDraft = (key: string): void => removeKeys('sessionStorage', (stored) => stored === PREFIX + key)
