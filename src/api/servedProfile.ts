/** The bundled server marks the page that it serves. */
export const servedProfile = (): string | null | undefined =>
  document.querySelector('meta[name=discount-desk-profile]')?.getAttribute('content')
