// What jsdom lacks, and where it is slow.

// The browser tests cover scrolling and the chart.
window.scrollTo = () => {}
Element.prototype.scrollIntoView = () => {}
window.matchMedia = () => new EventTarget()
HTMLCanvasElement.prototype.getContext = () => null

// Finding a field by its label asks every field for its labels, and jsdom walks the whole page once for each label.
const LABELABLE = 'button, input:not([type=hidden]), meter, output, progress, select, textarea'

Object.defineProperty(HTMLLabelElement.prototype, 'control', {
  configurable: true,
  get() {
    const control = this.hasAttribute('for') ? document.getElementById(this.htmlFor) : this.querySelector(LABELABLE)
    return control?.matches(LABELABLE) ? control : null
  },
})

function labelsOf(control) {
  const named = control.id ? [...document.querySelectorAll('label[for]')] : []
  const wrapping = control.closest('label:not([for])')
  return [
    ...named.filter(({ htmlFor }) => htmlFor === control.id),
    ...(wrapping?.control === control ? [wrapping] : []),
  ]
}

for (const { prototype } of [HTMLButtonElement, HTMLInputElement, HTMLSelectElement, HTMLTextAreaElement])
  Object.defineProperty(prototype, 'labels', {
    configurable: true,
    get() {
      return labelsOf(this)
    },
  })
