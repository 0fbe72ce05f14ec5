import { addDays } from '../shared/dateMath'
import type { DiscountCode } from './discountCode'
import type { CodeTerms } from './fields'

// Believable codes of every type and state, for the mocks and the demo.

type Sample = [
  name: string,
  code: string,
  terms: Partial<CodeTerms>,
  usage: [companies: number, cap: number],
  expiresInDays: number | null,
  more?: Partial<CodeTerms>,
]

const percent = (value: number, cap: number | null = null): Partial<CodeTerms> => ({
  discount_amount_type: 'percentage',
  discount_value: value,
  discount_amount_cap: cap,
})
const fixed = (value: number): Partial<CodeTerms> => ({ discount_amount_type: 'fixed', discount_value: value })
const lasting = (duration_value: number, duration_type: CodeTerms['duration_type']): Partial<CodeTerms> => ({
  discount_type: 'introductory_period',
  duration_type,
  duration_value,
})
const companies = (count: number): string[] => Array.from({ length: count }, (_, index) => `COMP${1001 + index}`)

const EARLY = { discount_type: 'early_access' }
const INACTIVE = { status: 'Inactive' } as const

// Newest first.
const SAMPLES: Sample[] = [
  ['Intro2025 New Clients', 'INTRO50', percent(50, 1000), [0, 100], 180],
  ['EarlyBird Q3 Promo', 'EARLYQ3', fixed(300), [10, 50], 60, { ...EARLY, ...INACTIVE, companies: companies(12) }],
  ['Startup Quarter', 'STARTUP3', percent(30, 2500), [64, 150], 120, lasting(3, 'months')],
  ['Payroll Beta', 'PAYROLLBETA', percent(40, 2000), [25, 25], 45, EARLY],
  ['Referral Welcome', 'REFER500', fixed(500), [212, 1000], null],
  ['বৈশাখী অফার', 'BOISHAKH', percent(14, 1400), [87, 100], 5],
  ['Chattogram Roadshow', 'CTGSHOW', fixed(750), [31, 80], -3],
  ['First Two Invoices', 'FIRST2', percent(25), [18, 200], null, lasting(2, 'invoices')],
  ['Nonprofit Plan', 'NGO35', percent(35, 5000), [9, 40], 365, lasting(12, 'months')],
  ['Inventory Preview', 'STOCKPREVIEW', fixed(1200), [0, 30], 30, { ...EARLY, ...INACTIVE }],
  ['Webinar Attendees', 'WEBINAR15', percent(15, 600), [43, 50], 2],
  ['Enterprise Pilot', 'PILOT', fixed(15000), [2, 3], 90, { ...EARLY, companies: companies(3) }],
  ['Accountant Partners', 'LEDGER20', percent(20, 1500), [56, 300], null, { single_use_cap: 3 }],
  ['Sylhet Launch', 'SYLHET', fixed(400), [0, 120], 75],
  ['Garment Exporters', 'RMG6', percent(12.5, 3000), [22, 60], 200, lasting(6, 'invoices')],
  ['Mobile App Testers', 'APPTEST', percent(100, 999), [40, 40], -20, EARLY],
  ['Campus Founders', 'CAMPUS', percent(60, 1200), [14, 75], 150, lasting(4, 'months')],
  ['Newsletter Readers', 'NEWS10', percent(10), [133, 5000], null],
  ['Switch and Save', 'SWITCH', fixed(2000), [37, 100], 40, lasting(3, 'invoices')],
  ['Eid Week', 'EIDWEEK', percent(20, 2000), [96, 250], -45],
  ['API Early Adopters', 'APIFIRST', fixed(999.5), [7, 50], 100, EARLY],
  ['Trade Fair Booth', 'FAIRBOOTH', percent(18, 900), [0, 500], 21],
  ['Khulna Meetup', 'KHULNA', fixed(350), [12, 12], 14],
  ['Annual Plan Trial', 'ANNUAL1', percent(50, 10000), [5, 20], 60, { ...lasting(1, 'invoices'), ...INACTIVE }],
  ['Pharmacy Chains', 'PHARMA', percent(22, 4000), [11, 35], 240],
  ['Reports Preview', 'REPORTS', percent(30, 800), [19, 100], 0, EARLY],
  ['Winback Offer', 'COMEBACK', percent(45, 3000), [28, 150], null, lasting(2, 'months')],
  ['Podcast Listeners', 'LISTEN', fixed(250), [48, 400], -10],
  ['Rajshahi Launch', 'RAJSHAHI', fixed(400), [0, 120], 110, INACTIVE],
  ['Logistics Bundle', 'FLEET', percent(15, 7500), [6, 25], 300, lasting(6, 'months')],
  ['Point of Sale Beta', 'POSBETA', fixed(1500), [29, 30], 25, EARLY],
  ['Women in Business', 'WIB25', percent(25, 2500), [52, 200], 270],
  ['Victory Day', 'BIJOY16', percent(16, 1600), [71, 71], -120],
  ['Co-working Members', 'COWORK', fixed(600), [23, 90], null, { single_use_cap: 2 }],
  ['Schools and Colleges', 'EDU40', percent(40, 2000), [16, 60], 330, lasting(9, 'months')],
  ['Bank Card Partner', 'CARD12', percent(12, 1200), [104, 20000], 95],
  ['Attendance Preview', 'CLOCKIN', percent(35, 700), [0, 45], -30, EARLY],
  ['Restaurant Owners', 'DINE', fixed(800), [33, 70], 50, lasting(2, 'invoices')],
  ['Support Goodwill', 'SORRY', fixed(1000), [8, 500], null, INACTIVE],
  ['Founding Customers', 'FOUNDER', percent(50), [20, 20], -200, lasting(24, 'months')],
]

/** Ids rise with age, as a database's would. Dates are relative to `today`. */
export function sampleCodes(today: string): DiscountCode[] {
  return SAMPLES.map(([name, code, terms, [used, cap], expiresInDays, more], index): DiscountCode => ({
    id: SAMPLES.length - index,
    name,
    discount_code: code,
    discount_type: 'onboarding',
    discount_amount_type: 'fixed',
    discount_value: 0,
    discount_amount_cap: null,
    discount_number_cap: cap,
    single_use_cap: 1,
    duration_type: null,
    duration_value: null,
    expiration_date: expiresInDays === null ? null : addDays(today, expiresInDays),
    companies: [],
    status: 'Active',
    ...terms,
    ...more,
    usage_count: used,
    created_at: `${addDays(today, -20 - index * 7)}T06:00:00Z`,
  })).reverse()
}

/** The samples over and over, numbered, to try the panel at size. */
export function manySampleCodes(today: string, count: number): DiscountCode[] {
  const samples = sampleCodes(today)
  const rounds = Array.from({ length: Math.ceil(count / samples.length) }, (_, round) =>
    samples.map((code, index) => ({
      ...code,
      id: round * samples.length + index + 1,
      name: round === 0 ? code.name : `${code.name} ${round}`,
      discount_code: round === 0 ? code.discount_code : `${code.discount_code}-${round}`,
    })),
  )
  return rounds.flat().slice(0, count)
}
