/** Those that a link from elsewhere sets. The list has no control for them, and shows each as a chip. */
export const LINKED_FILTERS = ['order_id', 'company_id', 'code_id', 'batch_id', 'plan', 'in_report', 'without'] as const

export const REPORTED_AS = ['given', 'voided', 'refunded', 'either'] as const

export const ORDER_FILTERS = ['q', 'status', 'from', 'to', ...LINKED_FILTERS] as const

/** As the address has it. The server checks the values. */
export type OrderListFilter = Partial<Record<(typeof ORDER_FILTERS)[number], string>>
