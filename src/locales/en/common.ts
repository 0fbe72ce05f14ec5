export default {
  'common.cancel': 'Cancel',
  'common.retry': 'Retry',
  'common.signIn': 'Sign in',
  'common.codes': '{count, plural, one {# code} other {# codes}}',
  'common.companies': '{count, plural, one {# company} other {# companies}}',
  'common.labelled': '{label}: {text}',
}
