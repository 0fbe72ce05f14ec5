/** Messages that more than one layer shows or sends. */
export const MESSAGES = {
  required: 'This field is required',
  duplicateCode: 'This code already exists.',
  valueNotPositive: 'Discount value must be greater than 0.',
  percentageTooHigh: 'Percentage cannot exceed 100.',
  pastExpiration: 'Expiration date must be today or later.',
  deleteUsed: 'Cannot delete a used discount code.',
  apiCodeFixed: 'A discount made by API can be deactivated, but not edited.',
  codeNotFound: 'This discount code does not exist. It may have been deleted.',
} as const
