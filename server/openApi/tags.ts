const SUBJECTS = [
  { name: 'Orders', paths: /^\/(orders|plans|refusals)/, description: 'One call for each invoice' },
  { name: 'Redemptions', paths: /^\/(quotes|redemptions)/, description: 'One company’s use of one code' },
  { name: 'Companies', paths: /^\/companies/, description: 'What one company has, and giving it a discount' },
  { name: 'Codes', paths: /^\/(discount-codes|batches)/, description: 'Codes, one at a time or many at once' },
  { name: 'Reports', paths: /^\/(reports|overview|audit)/, description: 'What discounts cost, and who changed what' },
  { name: 'Access', paths: /^\/(account|users|keys|sign-|sso|setup)/, description: 'Users, sign-ins and API keys' },
  { name: 'Webhooks', paths: /^\/webhook/, description: 'Endpoints, and the events that are sent to them' },
]
const OTHER = { name: 'Service', description: 'The server itself' }

export const TAGS = [...SUBJECTS.map(({ paths, ...tag }) => tag), OTHER]

export const tagOf = (path: string): string => (SUBJECTS.find(({ paths }) => paths.test(path)) ?? OTHER).name
