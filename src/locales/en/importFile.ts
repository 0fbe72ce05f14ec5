export default {
  'importFile.codes': 'codes',
  'importFile.tooLarge': 'This file is over {most} MB. Split it into smaller files.',
  'importFile.tooManyRows': 'This file has over {most} rows. Split it into smaller files.',
  'importFile.tooManyColumns': 'Row {row} has over {most} columns. Keep only those that you need.',
  'importFile.unpacksTooLarge': 'This workbook unpacks to over {most} MB. Split it into smaller files.',
  'importFile.requestTooLarge':
    'Written out in full, these rows come to over {most} MB. Split the file into smaller ones.',
  'importFile.badUtf16': 'This UTF-16 file is damaged or cut short. Save it again as CSV UTF-8.',
  'importFile.badUtf8':
    'Line {line} is not valid UTF-8: the file is damaged, or in another encoding. Save it again as CSV UTF-8.',
  'importFile.otherEncoding':
    'This file is in an encoding other than UTF-8, UTF-16 or Windows-1252. Save it again as CSV UTF-8.',
  'importFile.readAsWestern': 'This file is not UTF-8, so it was read as Windows-1252. Check its accented letters.',
  'importFile.oldWorkbook':
    'This is an old .xls workbook, or one with a password. Save it as .xlsx with no password, or as CSV.',
  'importFile.notText': 'This is not a CSV, TSV or xlsx file: it holds bytes that are not text.',
  'importFile.strayQuote':
    'Row {row} has a quotation mark that is out of place or never closed. The file may be cut short.',
  'importFile.damagedWorkbook': 'This workbook is damaged or cut short. Open it in a spreadsheet and save it again.',
  'importFile.notWorkbook': 'This is a zip archive, but not an xlsx workbook. Save the sheet as .xlsx or CSV.',
  'importFile.onlyHiddenSheets':
    'Only hidden sheets of this workbook could hold the {contents}: {sheets}. Choose one to import it anyway.',
  'importFile.severalSheets': 'This workbook has several sheets that could hold the {contents}: {sheets}. Choose one.',
  'importFile.noSuchSheet': 'This workbook has no sheet named {sheet}. It has {sheets}.',
  'importFile.oneSheetRead': 'Only the sheet “{sheet}” was read.',
  'importFile.hiddenSheetsUnread': 'These hidden sheets were not read: {sheets}.',
  'importFile.strikeRule':
    'This sheet can strike cells through by conditional formatting, which was not applied. Check that nothing cancelled is among the rows.',
  'importFile.otherCurrency':
    'Row {row} says that this file is in {currency}. Amounts are in BDT: convert them, and remove that row.',
  'importFile.empty': 'This file is empty.',
  'importFile.noRows': 'This file has a header but no rows under it.',
  'importFile.unreadable': 'This file could not be read. It may have been moved or changed. Choose it again.',
  'importFile.readerMissing': 'The file reader could not be loaded. Reload the page and try again.',
}
