/** BDT to poisha, or a percentage to hundredths of a percent. Exact for any value with two decimals. */
export const toHundredths = (value: number): number => Math.round(value * 100)

export const fromHundredths = (hundredths: number): number => hundredths / 100

export const hasTwoDecimalsAtMost = (value: number): boolean => fromHundredths(toHundredths(value)) === value
