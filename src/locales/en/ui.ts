export default {
  'ui.locked': 'Locked',
  'ui.optional': 'Optional',
  'ui.datePattern': 'YYYY-MM-DD',
  'ui.zoneTime': '{zone} time',
  'ui.progress': '{finished} of {total}',
  'ui.notFound.page': 'Page not found',
  'ui.notFound.title': 'There is nothing at this address',
  'ui.notFound.text': 'The link may be mistyped or out of date.',
  'ui.forbidden.page': 'No access',
  'ui.forbidden.title': 'Your role does not include this page',
  'ui.forbidden.text': 'An admin can change your role.',
  'ui.goToCodes': 'Go to the discount codes',
}
