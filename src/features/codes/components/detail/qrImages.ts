import { encode, renderSVG } from 'uqr'

// Four modules of white around it, as the standard asks, and enough correction to survive print.
const OPTIONS = { border: 4, ecc: 'M' } as const
const PNG_PIXELS = 1024

export const qrSvg = (text: string): string =>
  renderSVG(text, OPTIONS).replace('<svg ', '<svg shape-rendering="crispEdges" ')

export function qrPng(text: string): Promise<Blob> {
  const { data, size } = encode(text, OPTIONS)
  const scale = Math.floor(PNG_PIXELS / size)
  const canvas = new OffscreenCanvas(size * scale, size * scale)
  const context = canvas.getContext('2d') as OffscreenCanvasRenderingContext2D
  data.forEach((row, y) =>
    row.forEach((isDark, x) => {
      context.fillStyle = isDark ? '#000' : '#fff'
      context.fillRect(x * scale, y * scale, scale, scale)
    }),
  )
  return canvas.convertToBlob()
}
