const KEEP_ALIVE_MS = 15_000;

export interface EventStreamOptions {
  /** Written before each frame's JSON. */
  prefix: string;
  headers: Record<string, string>;
  /** Called when the client goes away. It must make `frames` end. */
  onCancel(): void;
}

/** Server-sent events that are read only as fast as the client takes them. */
export function eventStream(
  frames: AsyncIterator<unknown>,
  { prefix, headers, onCancel }: EventStreamOptions,
): Response {
  const encoder = new TextEncoder();
  let open = true;
  const body = new ReadableStream<Uint8Array>({
    async pull(controller) {
      // Proxies close connections that stay silent, and a task can think for minutes.
      const keepAlive = setInterval(
        () => open && controller.enqueue(encoder.encode(": keep-alive\n\n")),
        KEEP_ALIVE_MS,
      );
      const { done, value } = await frames.next().finally(() => clearInterval(keepAlive));
      if (!open) return;
      if (done) controller.close();
      else controller.enqueue(encoder.encode(`data: ${prefix}${JSON.stringify(value)}\n\n`));
    },
    async cancel() {
      open = false;
      onCancel();
      await frames.return?.();
    },
  });
  return new Response(body, {
    headers: {
      ...headers,
      "content-type": "text/event-stream",
      "cache-control": "no-cache",
      "x-accel-buffering": "no",
    },
  });
}
