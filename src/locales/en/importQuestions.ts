export default {
  'importQuestion.columnNumber': '#{column}',
  'importQuestion.shortYear':
    'The date {date} has a two-digit year, so its order is unclear. If the year is last, which comes first in this file?',
  'importQuestion.dateOrder':
    'In the date {date}, day and month could be either way round. Which comes first in this file?',
  'importQuestion.hiddenRows':
    'These rows are hidden or filtered out in the spreadsheet: {rows}. Should they be imported?',
  'importQuestion.struckRows':
    'These rows have cells that are struck through in the spreadsheet: {rows}. Should they be imported?',
  'importQuestion.hiddenColumns': 'These columns are hidden in the spreadsheet: {columns}. Should they be imported?',
  'importQuestion.companySeparator':
    'In row {row}, a space in “{text}” could separate two companies or be part of one. What separates them?',
  'importQuestion.amountsIn':
    'These columns may count in hundredths, as other tools do: {columns}. Are their amounts in taka or in poisha?',
  'importQuestion.zeroLimits':
    'A cap or a budget is 0 in these rows: {rows}. Some tools write 0 for no limit. Is that what it means here?',
  'importQuestion.priorUsage':
    'The column “{column}” shows that some codes have been used, and an imported code starts as unused. Should those uses count against its cap?',
  'importQuestion.restriction':
    'The column “{column}” looks as if it restricts the codes, but it fills no field. Without it, they would not have that restriction.',
  'importQuestion.figures':
    'The column “{column}” holds amounts or dates, but it fills no field. If it is a cap, a minimum or a deadline, the codes would not have it.',
  'importAnswer.hiddenRows': 'Hidden rows',
  'importAnswer.skipRows': 'Skip the hidden rows',
  'importAnswer.importRows': 'Import the hidden rows',
  'importAnswer.struckRows': 'Struck-through rows',
  'importAnswer.skipStruck': 'Skip the struck-through rows',
  'importAnswer.importStruck': 'Import them as written',
  'importAnswer.hiddenColumns': 'Hidden columns',
  'importAnswer.skipColumns': 'Skip the hidden columns',
  'importAnswer.importColumns': 'Import the hidden columns',
  'importAnswer.companySeparator': 'What separates companies',
  'importAnswer.commas': 'Only commas and new lines',
  'importAnswer.commasExample': '“A B, C” is two companies',
  'importAnswer.spaces': 'Spaces too',
  'importAnswer.spacesExample': '“A B, C” is three companies',
  'importAnswer.amountsIn': 'Unit of the amounts',
  'importAnswer.taka': 'Taka',
  'importAnswer.takaExample': '5500 is 5500 BDT',
  'importAnswer.poisha': 'Poisha',
  'importAnswer.poishaExample': '5500 is 55 BDT',
  'importAnswer.zeroLimits': 'A limit of 0',
  'importAnswer.unlimited': 'No limit',
  'importAnswer.unlimitedExample': 'Each such limit is lifted',
  'importAnswer.refuse': 'A mistake',
  'importAnswer.refuseExample': 'Those rows need a real limit',
  'importAnswer.priorUsage': 'Earlier uses',
  'importAnswer.subtract': 'Lower each cap',
  'importAnswer.subtractExample': 'A cap of 10 with 3 uses becomes 7',
  'importAnswer.ignore': 'Keep each cap',
  'importAnswer.ignoreExample': 'Every code starts again as unused',
}
