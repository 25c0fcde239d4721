import { openSpan, parseTraceparent } from "@keelson/core/adapter";
import {
  type Context,
  context,
  createTraceState,
  propagation,
  SpanKind,
  SpanStatusCode,
  type TextMapGetter,
  trace,
} from "@opentelemetry/api";
import type { RequestExchange } from "./request-exchange.ts";

const headerGetter: TextMapGetter<Headers> = {
  get: (headers, name) => headers.get(name) ?? undefined,
  keys: (headers) => [...headers.keys()],
};

/** A span that the host framework has opened wins. `traceparent` is read even if no propagator is registered. */
function parentOf(headers: Headers): Context {
  const active = context.active();
  if (trace.getSpan(active)?.isRecording()) return active;
  const extracted = propagation.extract(
    trace.getSpan(active) ? trace.deleteSpan(active) : active,
    headers,
    headerGetter,
  );
  const remote = parseTraceparent(headers.get("traceparent"));
  if (!remote || trace.getSpan(extracted)) return extracted;
  return trace.setSpanContext(extracted, {
    ...remote,
    traceState: createTraceState(headers.get("tracestate") ?? undefined),
  });
}

/** The span lasts until a streamed body ends. It holds no query, header or unknown path, where secrets travel. */
export async function inRequestSpan(exchange: RequestExchange, answer: () => Promise<Response>): Promise<Response> {
  const { method, headers } = exchange.request;
  const route = exchange.match?.route;
  if (route?.probe) return answer();
  const parent = parentOf(headers);
  const attributes = {
    "http.request.method": method,
    "http.route": route?.path,
    "url.path": route?.name && exchange.target.path,
  };
  const name = route ? `${method} ${route.path}` : method;
  const { telemetry } = exchange.site.deps;
  const { span, context: inside } = openSpan({ name, kind: SpanKind.SERVER, attributes, parent, telemetry });
  const response = await context.with(inside, answer);
  if (!span.isRecording()) return response;
  span.setAttributes({ "http.response.status_code": response.status, "enduser.id": exchange.user?.id });
  if (response.status >= 500)
    span.setAttribute("error.type", String(response.status)).setStatus({ code: SpanStatusCode.ERROR });
  if (exchange.bodySent) void exchange.bodySent.then(() => span.end());
  else span.end();
  return response;
}
