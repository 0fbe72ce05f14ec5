import { inject, provide, type Component, type InjectionKey } from 'vue'
import type { DiscountCode } from '@/domain/codes/discountCode'
import type { SelectedCodes } from '../api/selectedCodes'
import type { Selection } from './useSelection'

/**
 * Places on the codes' pages that other features fill, so that `codes` imports none of them. A feature names its
 * components under `codeSlots` in its `feature.ts`. A slot that nobody fills shows nothing.
 */
export interface CodeSlots {
  /** A button in the list's header, before Export. */
  listAction?: Component
  /** Figures above the list. Full profile only. */
  listOverview?: Component
  /** Shown under the list while rows are selected. */
  selectionBar?: Component<{ selection: Selection; target: SelectedCodes }>
  /** The top of the page of a code that has been used. Full profile only. */
  usageFigures?: Component<{ code: DiscountCode }>
  /** Under a code's terms. It emits `changed` to have the code loaded again. Full profile only. */
  usageTables?: Component<{ code: DiscountCode }>
  /** History on a code's page. Full profile only. */
  history?: Component<{ code?: DiscountCode }>
}

const CODE_SLOTS: InjectionKey<CodeSlots> = Symbol('codeSlots')

export const provideCodeSlots = (slots: CodeSlots): void => provide(CODE_SLOTS, slots)

export const useCodeSlots = (): CodeSlots => inject(CODE_SLOTS, {})
