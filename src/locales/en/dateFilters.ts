export default {
  'dateFilter.from': 'From',
  'dateFilter.to': 'To',
  'dateFilter.fromCalendar': 'Pick the first day',
  'dateFilter.toCalendar': 'Pick the last day',
  'dateFilter.backwards': 'This is before the first day.',
}
