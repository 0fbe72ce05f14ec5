// `discount-desk/vue`: the five-route pages, for a team's own Vue app. docs/embedding.md is its manual.
// All that this file imports is in the host's first load, so it imports no page, store or client.
import { toValue, type App } from 'vue'
import type { RouteRecordRaw } from 'vue-router'
import type { DiscountCodesOptions } from '../options.js'
import { applySettings } from '../settings'
import { checkOptions } from './checkOptions'
import { joinHostApp } from './hostApp'
import { guestRoutes } from './routes'
import './styles.css'

export type { DiscountCodesApi, DiscountCodesOptions, DiscountCodeTerms, StoredDiscountCode } from '../options.js'

export interface DiscountCodes {
  /** The `children` of a route of yours. The list is at that route's own path. */
  routes: RouteRecordRaw[]
  install: (app: App) => void
}

/** Gives a Vue plugin and its routes. The settings are shared by the whole page, so install one. */
export function createDiscountCodes(options: DiscountCodesOptions = {}): DiscountCodes {
  checkOptions(options)
  const { locale, withCredentials, ...others } = options
  // A host may have languages that we lack, and then we stay in English.
  const language = (): 'en' | 'bn' => (/^bn([-_]|$)/i.test(toValue(locale) ?? '') ? 'bn' : 'en')

  return {
    routes: guestRoutes(language),
    install(app) {
      applySettings({ ...others, profile: 'core', askWithCredentials: () => Boolean(toValue(withCredentials)) })
      joinHostApp(app)
    },
  }
}
