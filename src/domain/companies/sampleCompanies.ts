// Believable names for the ids in the sample codes and orders, for the mocks and the demo.

const RIVERS = ['Meghna', 'Jamuna', 'Surma', 'Teesta', 'Padma', 'Karnaphuli', 'Rupsha', 'Gomti', 'Atrai', 'Halda']
const TRADES = ['Traders', 'Textiles', 'Foods', 'Logistics', 'Pharma', 'Ceramics', 'Agro', 'Printing', 'Steel']
const IN_BENGALI = ['তিতাস বস্ত্রালয়', 'মধুমতি ভান্ডার', 'ধলেশ্বরী পরিবহন']

const NAMES = [...TRADES.flatMap((trade) => RIVERS.map((river) => `${river} ${trade}`)), ...IN_BENGALI]

/** COMP1001 onwards. COMP1005 is Padma Traders. */
export const SAMPLE_COMPANIES: readonly { id: string; name: string }[] = NAMES.map((name, index) => ({
  id: `COMP${1001 + index}`,
  name,
}))
