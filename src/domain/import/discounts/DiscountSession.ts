import { isBad } from '../sheet'
import { SheetSession, jsonList, type SheetOutline } from '../SheetSession'
import type { FindStored } from '../storedCodes'
import { DISCOUNT_LAYOUT } from './discountLayout'
import type { DiscountChoices } from './endDates'
import type { DiscountBody, DiscountRow } from './interpretDiscount'
import { interpretDiscounts, type DiscountBackend, type Verdict } from './interpretDiscounts'

const asRequest = (bodies: DiscountBody[]): Blob =>
  new Blob(['{"discounts":', jsonList(bodies, (some) => JSON.stringify(some)), '}'])

/** A spreadsheet of running discounts on its way in. */
export class DiscountSession extends SheetSession<DiscountRow> {
  constructor() {
    super(DISCOUNT_LAYOUT)
  }

  /** The codes are read afresh each time, since the admin may have created a missing one in another tab. */
  async interpret(
    choices: DiscountChoices,
    clock: Pick<DiscountBackend, 'today' | 'timeZone'>,
    findStored: FindStored,
    checkRequest: (json: Blob) => Promise<Verdict>,
  ): Promise<SheetOutline> {
    const backend: DiscountBackend = { ...clock, findStored, check: (bodies) => checkRequest(asRequest(bodies)) }
    const { rows, ...findings } = await interpretDiscounts(this.table, choices, backend)
    return this.keep(rows, choices, findings)
  }

  /** It has the rows that will be skipped too: the server tells a repeat by the whole list, as it did for the preview. */
  requestJson(): Blob {
    return asRequest(this.rows.filter((row) => !isBad(row)).map(({ body }) => body))
  }
}
