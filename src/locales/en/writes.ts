export default {
  'write.notCreated': 'The server answered, but did not store the code.',
  'write.notChanged': 'The server answered, but did not store the change to: {fields}.',
  'write.notDeleted': 'The server answered, but the code is still there.',
  'write.notListed': 'The server answered, but the code is not in its list. Check before creating it again.',
  'write.savedWithWarning': '{code} was saved, but needs checking. {warning}',
  'write.altered': '{field}: the server stored {stored} where {meant} was meant.',
  'write.moved': '{field} also changed, from {meant} to {stored}.',
  'write.none': 'none',
  'write.unchecked': 'It could not be read back from the server.',
  'write.wasBefore': 'The reply lacks {field}, which was {value}.',
  'write.cannotCancel':
    'This backend does not offer cancelling existing discounts, so nothing was changed. You can deactivate future use only.',
  'write.mayNotCancel':
    '{reason} This backend may not offer cancelling existing discounts. You can try deactivating future use only.',
}
