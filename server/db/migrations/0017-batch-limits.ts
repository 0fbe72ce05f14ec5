export const batchLimits = (): string[] => ['alter table batches add column company_limit integer']
