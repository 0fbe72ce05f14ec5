// What the panel or the server has to say, before it is put into a language. All of it survives JSON and postMessage.

/** ICU messages by key, from src/locales. */
export type Catalogue = Readonly<Record<string, string>>

/** A translation has every key of its English catalogue, and no other. */
export type Translation<English extends Catalogue> = Record<keyof English, string>

export interface Message {
  key: string
  /** `count` chooses a plural. */
  values?: Values
  /** The server's own wording, for a key that this build may not have. */
  english?: string
}

/** A string is shown as it is: a code, a name, another backend's words. A list is joined with commas. */
export type Localizable =
  | string
  | number
  | Message
  | { ungrouped: number }
  | { grouped: number }
  | { poisha: string; isTabular?: boolean }
  | { date: string }
  | { instant: string; timeZone: string }
  | { lowerCase: Localizable }
  | { sentences: readonly Localizable[] }
  | readonly Localizable[]

export type Values = Record<string, Localizable>

export type KeyOf<C> = C extends Catalogue ? keyof C & string : never

/** The English of every catalogue that has been imported. So a screen's words load with the screen. */
export const englishMessages: Record<string, string> = {}

const registered = new WeakSet<Catalogue>()

/** Gives a function that makes messages from these English catalogues, and takes no other key. */
export function messagesOf<C extends Catalogue[]>(
  ...catalogues: C
): (key: KeyOf<C[number]>, values?: Values) => Message {
  for (const catalogue of catalogues) {
    if (!registered.has(catalogue)) Object.assign(englishMessages, catalogue)
    registered.add(catalogue)
  }
  return (key, values) => (values ? { key, values } : { key })
}

export const isMessage = (value: unknown): value is Message =>
  typeof value === 'object' && value !== null && typeof (value as Message).key === 'string'

/** Takes a bigint too, because a campaign's ceiling can pass what a number holds exactly. */
export const poisha = (amount: number | bigint): Localizable => ({ poisha: String(amount) })

export const bdt = (amount: number): Localizable => poisha(Math.round(amount * 100))

/** For a column of money, where figures must line up: "1,499.50 BDT" over "38,997.00 BDT". */
export const tabularPoisha = (amount: number): Localizable => ({ poisha: String(amount), isTabular: true })

export const tabularBdt = (amount: number): Localizable => tabularPoisha(Math.round(amount * 100))

// zod and vee-validate carry only text, so a message passes through them as JSON.
const PACKED = '\u001f'

export const packMessage = (message: Localizable): string => PACKED + JSON.stringify(message)

export const unpackMessage = (text: string): Localizable =>
  text.startsWith(PACKED) ? (JSON.parse(text.slice(1)) as Localizable) : text
