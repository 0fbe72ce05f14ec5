import { tidyTypedText } from './typedText'

/** Something that a field can suggest, such as a company or a plan. The field keeps the id. */
export interface Suggestion {
  id: string | number
  name: string | null
}

export const MOST_SUGGESTIONS = 8

/** The form in which typed text is compared with a name. */
const fold = (text: string): string => tidyTypedText(text).normalize('NFC').toLowerCase()

export const nameContains = ({ name }: Suggestion, text: string): boolean => !!name && fold(name).includes(fold(text))

export const matchesText = (suggestion: Suggestion, text: string): boolean =>
  nameContains(suggestion, text) || fold(String(suggestion.id)).includes(fold(text))

export const hasId = ({ id }: Suggestion, text: string): boolean => String(id) === text.trim()

/** The exact id first, then those that contain the text, and otherwise in the order given. */
export function rankSuggestions(suggestions: readonly Suggestion[], text: string): Suggestion[] {
  const rank = (suggestion: Suggestion): number => (hasId(suggestion, text) ? 0 : matchesText(suggestion, text) ? 1 : 2)
  return [...suggestions].sort((a, b) => rank(a) - rank(b))
}

/**
 * The one suggestion that the text names, so that Enter can take it: by its whole name, or by several words of it.
 * "Padma" alone names nobody, since it may be an id.
 */
export function findNamed(suggestions: readonly Suggestion[], text: string): Suggestion | undefined {
  if (suggestions.some((suggestion) => hasId(suggestion, text))) return undefined
  const typed = fold(text)
  const whole = suggestions.filter(({ name }) => !!name && fold(name) === typed)
  const named = whole.length > 0 || !typed.includes(' ') ? whole : suggestions.filter((one) => nameContains(one, text))
  return named.length === 1 ? named[0] : undefined
}
