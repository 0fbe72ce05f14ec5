export default {
  'write.notCreated': 'The server answered, but did not store the code.',
  'write.notChanged': 'The server answered, but did not store the change to: {fields}.',
  'write.notDeleted': 'The server answered, but the code is still there.',
}
