import type { AtRule, Plugin } from 'postcss'

const ROOT = '.discount-desk'

/**
 * Every rule gains the weight of an element and a class, so that it outranks a host's rule for `h2` or `.badge`, and
 * holds against undoHostRules.css. Our rules for classes gain a second class, so that they outrank Element's.
 */
function confineSelector(selector: string, isElementPlus: boolean): string {
  if (selector.includes(ROOT)) return selector
  // Vue reduces such a selector to what is inside the brackets, so the root has to go there.
  const global = /^:global\((.+)\)$/s.exec(selector)?.[1]
  if (global) return `:global(${confineSelector(global, isElementPlus)})`
  const isWeighted = !isElementPlus && /[.[]|:root/.test(selector)
  const root = isWeighted ? `div${ROOT}${ROOT}` : `div${ROOT}`
  // Variables go one level below the root. The root reads the host's Element variables, and these set them anew.
  if (/^(html)?:root$/.test(selector)) return `${root} > *`
  const [, html = '', rest = selector] = /^(html\S*) (.+)$/s.exec(selector) ?? []
  return `${html} ${root} ${rest}`.trim()
}

const ANIMATIONS = /(?<![\w-])(pulse|rotating|progress|indeterminate|striped-flow|[\w-]*(fade|modal)-(in|out))\b/

/** An animation's name is global, so ours and our copy of Element's must not replace a host's. */
const prefixAnimations = (text: string): string => text.replace(ANIMATIONS, 'discount-desk-$&')

/** For `discount-desk/vue.css`: makes every rule, Element's included, apply only inside our own elements. */
export const confineStyles = (): Plugin => ({
  postcssPlugin: 'confine-styles',
  // On exit, when imports have been inlined.
  OnceExit(sheet) {
    const isElementPlus = /node_modules[\\/]element-plus/.test(sheet.source?.input.file ?? '')
    sheet.walkRules((rule) => {
      if ((rule.parent as AtRule).name?.endsWith('keyframes')) return
      rule.selectors = rule.selectors.map((selector) => confineSelector(selector, isElementPlus))
    })
    // Element's styles say `light`, which would leave checkboxes and scrollbars white in a dark host.
    sheet.walkDecls('color-scheme', (declaration) => void (isElementPlus && declaration.remove()))
    sheet.walkAtRules(/keyframes$/, (rule) => void (rule.params = prefixAnimations(rule.params)))
    sheet.walkDecls('animation', (declaration) => void (declaration.value = prefixAnimations(declaration.value)))
  },
})
