export default {
  'refusal.none': 'This code can be redeemed.',
  'refusal.not_found': 'There is no such code.',
  'refusal.inactive': 'This code is inactive.',
  'refusal.not_started': 'This code starts on {start}.',
  'refusal.expired': 'This code expired on {expiration}.',
  'refusal.company_not_allowed': 'This code is only for certain companies, and this is not one of them.',
  'refusal.below_minimum': 'This code needs an order of at least {minimum}.',
  'refusal.company_limit_reached': 'This company has already used this code as often as it may ({uses}).',
  'refusal.code_exhausted': 'This code has reached its limit of {count, plural, one {# company} other {# companies}}.',
}
