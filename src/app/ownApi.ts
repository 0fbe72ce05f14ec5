import type { DiscountCodesApi } from '@/options'

/**
 * For a backend with other paths or field names, give any of `list`, `get`, `create`, `update` and `remove` here.
 * docs/own-backend.md has an example.
 */
export const api: DiscountCodesApi = {}
