export default {
  'list.title': 'Discount Codes',
  'codeForm.createTitle': 'Create Discount Code',
  'codeForm.editTitle': 'Edit Discount Code',
  'codePage.title': 'Discount Code',
  'import.pageTitle': 'Import Discount Codes',
}
