/**
 * Streams what a generator yields, running it only while the reader wants more. Its error becomes the stream's, and
 * cancelling ends it, which in turn ends whatever it was looping over.
 */
export function byteStream(chunks: AsyncGenerator<Uint8Array, void>): ReadableStream<Uint8Array> {
  return new ReadableStream<Uint8Array>(
    {
      async pull(controller) {
        const next = await chunks.next();
        if (next.done) controller.close();
        else controller.enqueue(next.value);
      },
      async cancel() {
        await chunks.return();
      },
    },
    // Without reading ahead, a stream that nobody reads never opens its source.
    { highWaterMark: 0 },
  );
}
