import { readJson, removeKeys, writeJson } from '@/browserStorage'

// sessionStorage, so that two tabs never overwrite each other's typing.
const PREFIX = 'discount-desk:draft:'

export const loadDraft = (key: string): unknown => readJson('sessionStorage', PREFIX + key)

export const saveDraft = (key: string, draft: object): boolean => writeJson('sessionStorage', PREFIX + key, draft)

export const clearAllDrafts = (): void => removeKeys('sessionStorage', (stored) => stored.startsWith(PREFIX))

export const clearDraft = (key: string): void => removeKeys('sessionStorage', (stored) => stored === PREFIX + key)
