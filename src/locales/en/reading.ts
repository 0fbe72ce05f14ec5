export default {
  'reading.unclearPoint': '“{text}” is unclear. Write {digits}, or at most two decimals.',
  'reading.unclearComma': '“{text}” is unclear. Write it like 1500 or 1.5.',
  'reading.tooManyDigits': 'This number has too many digits.',
  'reading.notOnCalendar': '“{text}” is not a date on the calendar.',
  'reading.twoDates': 'This could be {one} or {other}. Write it as YYYY-MM-DD.',
  'reading.wrongWeekday': '{date} is not on that day of the week. Check the date.',
}
