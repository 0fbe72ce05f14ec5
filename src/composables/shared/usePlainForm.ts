export type { SubmitForm as PlainForm } from './useSubmitForm'
