import { readJson, writeJson } from '@/browserStorage'
import { isRecord } from '@/domain/shared/values'
import { settings } from '@/settings'

// What this browser has found out about a five-route backend. It outlasts a reload. If lost, it is found out again.

type Topic = 'write-style' | 'known-codes'

const keyOf = (topic: Topic): string => `discount-desk:${topic}:${settings.apiBaseUrl}`

export function recall(topic: Topic): Record<string, unknown> {
  const stored = readJson('localStorage', keyOf(topic))
  return isRecord(stored) ? stored : {}
}

export const remember = (topic: Topic, facts: object): void => void writeJson('localStorage', keyOf(topic), facts)
