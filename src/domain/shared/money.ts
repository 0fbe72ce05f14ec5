/** BDT to poisha, or a percentage to hundredths of a percent. Exact for any value with two decimals. */
export const toHundredths = (value: number): number => Math.round(value * 100)

export const toHundredthsOrNull = (value: number | null | undefined): number | null =>
  value == null ? null : toHundredths(value)

export const fromHundredths = (hundredths: number): number => hundredths / 100

export const hasTwoDecimalsAtMost = (value: number): boolean => fromHundredths(toHundredths(value)) === value
