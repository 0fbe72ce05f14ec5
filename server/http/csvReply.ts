/** Streams the lines as they are asked for. A failure part way breaks the connection, so a short file never looks whole. */
export async function csvReply(fileName: string, lines: AsyncGenerator<string>): Promise<Response> {
  const encoder = new TextEncoder()
  // Before the status is sent, so that a database that is down is still answered with an error.
  const header = await lines.next()
  const body = new ReadableStream<Uint8Array>({
    start: (stream) => stream.enqueue(encoder.encode(header.value)),
    async pull(stream) {
      const { done, value } = await lines.next()
      if (done) stream.close()
      else stream.enqueue(encoder.encode(value))
    },
  })
  const headers = {
    'Content-Type': 'text/csv; charset=utf-8',
    'Content-Disposition': `attachment; filename="${fileName}"`,
    'Cache-Control': 'no-store',
  }
  return new Response(body, { headers })
}
