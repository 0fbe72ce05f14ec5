export default {
  'accessRole.viewer': 'Viewer',
  'accessRole.editor': 'Editor',
  'accessRole.admin': 'Admin',
  'accessRole.billing': 'Billing',
  'actor.apiKey': '{name} (API key)',
  'actor.commandLine': 'command line',
  'actor.demo': 'demo',
  'actor.receiver': 'the receiver',
  'actor.by': 'by {actor}',
}
