export default {
  'suggestions.label': 'Suggestions',
  'suggestions.count': '{count, plural, one {# suggestion} other {# suggestions}}. Use the arrow keys to choose.',
  'suggestions.loading': 'Searching…',
  'suggestions.ready': 'Nothing matches. You can still type an ID.',
  'suggestions.failed': 'The search is not working. You can still type an ID.',
  'companyIds.any': 'Leave empty to let any company redeem. To restrict it, search by name or ID, or paste IDs.',
  'companyIds.unknown': 'Unknown',
  'companyIds.unknownOne': 'No company is known by the ID “{id}”. Check it for a typo. You can still use it.',
  'companyIds.unknownMany':
    '{found} IDs are of no known company, starting with “{id}”. Check them for typos. You can still use them.',
  'companyIds.unchecked': '{count, plural, one {# ID has} other {# IDs have}} not been checked.',
  'companyIds.check': 'Check now',
  'companyIds.nameOrId': 'Search by name or ID',
  'companyIds.unknownCompany': 'Unknown company',
  'companyIds.markedUnknown': '{id} (unknown)',
}
