export default {
  'discountSheet.discounts': 'discounts',
  'discountSheet.company_id': 'Company ID',
  'discountSheet.company_name': 'Company Name',
  'discountSheet.subscription_id': 'Subscription ID',
  'discountSheet.invoices_left': 'Invoices Left',
  'discountSheet.ends_on': 'End Date',
  'discountSheet.given_amount': 'Given So Far',
  'discountSheet.recurring': 'Recurring',
  'discountSheet.cycle_limit': 'Invoices in All',
  'discountSheet.endDates': 'Meaning of the end dates',
  'discountSheet.endDatesQuestion':
    'Is a date under “{column}” the last day that a discount covers, or the first day that it does not?',
  'discountSheet.lastDay': 'The last day covered',
  'discountSheet.lastDayExample': 'An invoice for that day gets the discount',
  'discountSheet.dayAfter': 'The first day not covered',
  'discountSheet.dayAfterExample': 'An invoice for that day pays in full',
  'discountSheet.unusedColumn':
    'The column “{column}” fills no field, but may say what a discount gives or how much of it is left. Without it, a company could get more than it should.',
  'discountSheet.notOneId': '“{text}” is not one ID. Write a single ID, exactly as billing sends it.',
  'discountSheet.codeOrTerms': 'Enter a code, or a discount value for a deal with no code.',
  'discountSheet.howLong':
    'Say how long this deal runs: No for one invoice, Yes for every invoice, or fill in what is left.',
  'discountSheet.otherTerms':
    '{code} gives {terms}, which this does not match. Empty this cell to use the code, or the code’s cell to make it a deal.',
  'discountSheet.skipped':
    'These rows were imported before, or repeat an earlier row. They are skipped, and change nothing: {rows}.',
  'discountSheet.allLeft': 'These rows do not say what is left, so they get the whole discount: {rows}.',
  'discountSheet.alreadyEnded':
    'The discounts in these rows have already ended. Each still takes a use of its code: {rows}.',
  'discountSheet.idsLikeNames':
    'The company ID has a space in these rows, as a name would. It has to be the ID that billing sends: {rows}.',
  'discountSheet.pastUse': 'A past use, with nothing left',
  'discountSheet.invoicesLeft': '{count, plural, one {# invoice} other {# invoices}} left',
  'discountSheet.upTo': 'Last day {date}',
  'discountSheet.whole': 'All of it is left',
  'discountSheet.noEnd': 'On every invoice, with no end',
  'discountSheet.combines': 'Combinable',
  'discountSheet.onSubscription': 'Only on subscription {subscription}',
  'discountSheet.given': '{amount} given so far',
}
