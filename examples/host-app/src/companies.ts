const COMPANIES = [
  { id: 'COMP1001', name: 'Meghna Foods' },
  { id: 'COMP1002', name: 'Jamuna Textiles' },
  { id: 'COMP1005', name: 'Padma Traders' },
]

/** A real app would ask its backend. */
export const searchCompanies = async (text: string): Promise<typeof COMPANIES> =>
  COMPANIES.filter(({ id, name }) => `${id} ${name}`.toLowerCase().includes(text.toLowerCase()))
