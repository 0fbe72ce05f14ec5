/** Hands a file to the browser to save. */
export function download(name: string, content: Blob | string, type = 'text/csv;charset=utf-8'): void {
  const href = URL.createObjectURL(typeof content === 'string' ? new Blob([content], { type }) : content)
  Object.assign(document.createElement('a'), { href, download: name.replace(/[^\w.-]+/g, '-') }).click()
  // Not at once: some browsers start reading it only after the click has been handled.
  setTimeout(() => URL.revokeObjectURL(href), 60_000)
}
