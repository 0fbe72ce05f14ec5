export default {
  'discountImport.heading': 'Import Running Discounts',
  'discountImport.intro':
    'Bring over the discounts that companies already have, one to a row. Import their codes first.',
  'discountImport.deal': 'Deal with no code',
  'discountImport.before': '{rows} imported before or repeated',
  'discountImport.nothingNew': 'Every row was imported before.',
  'discountImport.submit': 'Import {count, plural, one {# discount} other {# discounts}}',
  'discountImport.importing': 'Importing {count, plural, one {# discount} other {# discounts}}…',
  'discountImport.done': '{count, plural, one {# discount} other {# discounts}} imported.',
  'discountImport.skipped':
    '{count, plural, one {# row was} other {# rows were}} imported before or repeated, and skipped.',
  'discountImport.leftOut':
    '{count, plural, one {# row with problems was} other {# rows with problems were}} left out.',
  'discountImport.download': 'Download the rows that were left out',
  'discountImport.seeCompanies': 'See the companies',
}
