export default {
  'importUpdate.question':
    '{count, plural, one {# code already exists, in row} other {# codes already exist, in rows}} {rows}. Should such a row be skipped, or update its code?',
  'importUpdate.existing': 'Codes that already exist',
  'importUpdate.skip': 'Skip them',
  'importUpdate.skipExample': 'They stay as they are',
  'importUpdate.update': 'Update them',
  'importUpdate.updateExample': 'Only the file’s columns change. An empty cell clears its term',
  'importUpdate.lostZeros':
    'There is no code {code}, but there is {stored}. A spreadsheet drops leading zeros: format the column as text, and enter it again.',
  'importUpdate.cannotCreate': 'There is no code {code} to update. To create it, the file also needs: {fields}.',
  'importUpdate.changedSince':
    'Someone changed this code after the preview, so it is not overwritten. Export it again, and repeat your edit.',
  'importUpdate.anyCompany': 'Any company',
  'importUpdate.companies': '{count, plural, one {# company} other {# companies}}',
  'importUpdate.companiesWith': '{count, plural, one {# company} other {# companies}}, with {ids}',
}
