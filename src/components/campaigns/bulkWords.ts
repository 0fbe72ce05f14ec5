import type { BulkAction } from '@/domain/campaigns/bulk'

interface Words {
  button: string
  /** Takes the number of codes, in words. */
  question: (codes: string) => string
  consequence: string
  confirm: string
  done: string
}

export const BULK_WORDS: Record<BulkAction['action'], Words> = {
  activate: {
    button: 'Activate',
    question: (codes) => `Activate ${codes}?`,
    consequence: 'Companies can redeem them again, within their dates and caps.',
    confirm: 'Activate',
    done: 'activated',
  },
  deactivate: {
    button: 'Deactivate',
    question: (codes) => `Deactivate ${codes}?`,
    consequence: 'This will prevent any new usage. You can activate them again later.',
    confirm: 'Deactivate',
    done: 'deactivated',
  },
  set_expiry: {
    button: 'Set expiry',
    question: (codes) => `Set the expiry of ${codes}?`,
    consequence: 'A later date revives a code that has expired.',
    confirm: 'Set expiry',
    done: 'updated',
  },
  delete: {
    button: 'Delete',
    question: (codes) => `Delete ${codes}?`,
    consequence: 'This action cannot be undone. Codes that have been used are left as they are.',
    confirm: 'Yes, Delete',
    done: 'deleted',
  },
}
