export default {
  'importRow.andMore': '{rows}… (+{more})',
  'importRow.leftOut': 'Row {row} was left out. {reasons}',
  'importRow.tooManyCells':
    'It has {cells} cells where the header has {width}. Put a value that holds the separator in quotes.',
  'importRow.tooFewCells':
    'It ends after cell {cells}, where the header has {width}. A separator is missing, or the file is cut short.',
  'importRow.repeatedCode': 'Rows {first} and {second} both have the code {code}.',
  'importRow.hiddenByFormat': 'This cell holds a value that its format hides. Show the value or delete it.',
  'importRow.partlyStruck': '“{text}” is struck through, and the rest of this cell is not. Keep only what applies.',
  'importRow.uncalculated':
    'This formula was never calculated. Open the file in a spreadsheet, recalculate it and save it again.',
  'importRow.zeroFormula': 'This formula gives 0. Open the file in a spreadsheet, recalculate it and save it again.',
  'importRow.spreadsheetError': 'The spreadsheet has the error {text} here.',
  'importRow.lostLetters': 'Letters here were lost in saving. Save the original again as CSV UTF-8 or xlsx.',
  'importRow.reformatted': 'A spreadsheet turned this into “{text}”. Format the column as text, and enter it again.',
  'importRow.codeBecameNumber':
    'A spreadsheet turned this code into the number {text}. Format the column as text, and enter it again.',
  'importRow.codeBecameDate':
    'A spreadsheet turned this code into the date {text}. Format the column as text, and enter it again.',
  'importRow.idBecameNumber':
    'A spreadsheet turned an ID into a rounded number. Format the column as text, and enter it again.',
  'importRow.idBecameDate':
    'A spreadsheet turned an ID into the date {text}. Format the column as text, and enter it again.',
  'importRow.companiesCut':
    'This cell ends at {length} characters, where a spreadsheet cuts text, so companies are probably missing. Import the list from a CSV file that no spreadsheet has saved.',
  'importRow.companiesRule':
    'This reads like a rule. List the IDs of the companies that may redeem, or leave it empty for all.',
  'importRow.unclearPlans':
    'List the IDs of the plans, separated by commas, or leave it empty for all. Write an ID that has a space as {example}.',
  'importRow.notYesOrNo': '“{text}” is neither yes nor no.',
  'importRow.notJson': 'Write this as JSON, such as {example}.',
  'importRow.dayNumber': '“{text}” looks like a spreadsheet’s day number. Format the column as dates.',
  'importRow.shortYear': '“{text}” has a two-digit year, so its order is unclear. Write it as YYYY-MM-DD.',
  'importRow.unclearZone': 'The time zone “{zone}” is unclear. Write an offset such as +06:00, or the date alone.',
  'importRow.scientific': '“{text}” is in scientific notation, which may have dropped digits. Write it out in full.',
  'importRow.unclearNumber':
    '“{text}” is not a clear number in a file with decimal commas. Write it like 1500 or 12,5.',
  'importRow.otherCurrency': '“{text}” is in another currency. Amounts are in BDT: convert it, and enter the result.',
  'importRow.otherAmountType': '“{text}” does not fit the amount type {type}.',
  'importRow.twoCaps': '“{text}” gives a cap that differs from this row’s amount cap. Keep one of them.',
  'importRow.otherDurationType': '“{text}” does not fit the duration type {type}.',
  'importRow.scheduled': 'A scheduled code needs a start date. Without one, choose Active or Inactive.',
  'importRow.unclearUses': '“{text}” is not a number of earlier uses. Enter the cap that is left.',
  'importRow.usedUp': 'This code is used up: its cap is {cap}, and its uses are {used}.',
  'importNote.capDropped': 'An amount cap applies only to a percentage, so it was left out of these rows: {rows}.',
  'importNote.durationDropped':
    'A duration applies only to an introductory period, so it was left out of these rows: {rows}.',
  'importNote.fieldDropped': '{field} does not apply to the codes in these rows, so it was left out: {rows}.',
  'importNote.rounded':
    '{field} was read as the spreadsheet shows it, which is not exactly what the cell holds, in these rows: {rows}.',
  'importNote.localCurrency':
    '{field} has a format that shows the currency of whichever computer opens the file. It was read as BDT in these rows: {rows}.',
  'importNote.scaledByHeading': '{field} was multiplied by the “{unit}” in its heading, in these rows: {rows}.',
  'importNote.negative': 'A negative discount was read as that much off, in these rows: {rows}.',
  'importNote.otherZone':
    'A time from another zone falls on a different day in {zone}. That day was taken in these rows: {rows}.',
  'importNote.timeDropped':
    'A code runs for whole days, from the start of its first to the end of its last. The time of day was left out of these rows: {rows}.',
  'importNote.zeroMinimum': 'A minimum order of 0 was read as no minimum in these rows: {rows}.',
  'importNote.zeroLeftEmpty': '{field} is 0, so it was left empty, for no limit, in these rows: {rows}.',
  'importNote.zeroMadeLargest':
    '{field} needs a number, so its 0 became the largest allowed, {most}, in these rows: {rows}.',
  'importNote.perItem': 'An amount off each item was read as that amount off the whole order, in these rows: {rows}.',
  'importNote.usageIgnored':
    'Earlier uses are not carried over, so the codes in these rows can be used up to their whole cap again: {rows}.',
  'importNote.keepsRunning':
    'Companies that have redeemed the codes in these rows keep their discounts when the code is deactivated: {rows}.',
  'importNote.notRenamed':
    'No code is spelled as in these rows, so each makes a new one. A code is never renamed by an import: {rows}.',
  'importNote.longCompanies':
    'If a spreadsheet has saved this file, it may have cut the list of companies in these rows: {rows}.',
}
