export default {
  'common.cancel': 'Cancel',
  'common.retry': 'Retry',
  'common.signIn': 'Sign in',
  'common.codes': '{count, plural, one {# code} other {# codes}}',
  'common.labelled': '{label}: {text}',
}
