import {
  type Attributes,
  type AttributeValue,
  type Exception,
  type Link,
  type Span,
  type SpanContext,
  type SpanStatus,
  SpanStatusCode,
  type TimeInput,
} from "@opentelemetry/api";
import { toMillis } from "./clock.ts";
import { type Entity, entityOf, type SpanRecord } from "./span-record.ts";

/** The limits of OpenTelemetry's own SDK. */
const MAX_ITEMS = 128;
const MAX_VALUE_LENGTH = 16_384;

export interface SpanOrigin {
  context: SpanContext;
  clockOrigin: number;
  /** The same span in an OpenTelemetry SDK, which is told everything that this one is. */
  twin?: Span;
  enclosing?: RecordedSpan;
  onEnd(span: RecordedSpan): void;
}

function isScalar(value: unknown): value is string | number | boolean {
  return typeof value === "string" || typeof value === "number" || typeof value === "boolean";
}

function bounded(value: unknown): AttributeValue | undefined {
  if (typeof value === "string") return value.length > MAX_VALUE_LENGTH ? value.slice(0, MAX_VALUE_LENGTH) : value;
  if (!Array.isArray(value)) return isScalar(value) ? value : undefined;
  return value.slice(0, MAX_ITEMS).filter(isScalar).map(bounded) as AttributeValue;
}

/**
 * A span that writes straight into the record that will be stored. An SDK's span cannot serve: a running SDK takes no
 * further processor, and its sampler would decide what is kept here.
 */
export class RecordedSpan implements Span {
  readonly record: SpanRecord;
  readonly origin: SpanOrigin;
  /** The outermost span around this one in this process. */
  readonly top: RecordedSpan;
  readonly entity?: Entity;
  /** Roughly the characters that the record holds. */
  weight = 200;
  hasChildren = false;
  /** On a top span, whether its trace has a stored summary. */
  listed = false;
  /** On a top span, how many ids were made for the spans below it. */
  descendants = 0;
  /** On a top span, the first user that was named below it. */
  #userBelow?: string;
  #attributeCount = 0;

  constructor(record: SpanRecord, origin: SpanOrigin, attributes: Attributes = {}) {
    this.record = record;
    this.origin = origin;
    this.top = origin.enclosing?.top ?? this;
    for (const key in attributes) this.#keep(key, bounded(attributes[key]));
    this.entity = entityOf(attributes) ?? origin.enclosing?.entity;
  }

  /** The user whose work this is: named here, around it, or else below it. */
  get owner(): string | undefined {
    const { attributes } = this.record;
    const own = attributes["user.id"] ?? attributes["enduser.id"];
    if (typeof own === "string" && own !== "") return own;
    return this.origin.enclosing ? this.origin.enclosing.owner : this.#userBelow;
  }

  spanContext(): SpanContext {
    return this.origin.context;
  }

  isRecording(): boolean {
    return this.record.endTime === undefined;
  }

  /** Takes content, which has its own limit, and which the twin gets only if it is `shared`. */
  setContent(key: string, text: string, shared: boolean): void {
    this.#keep(key, text);
    if (shared) this.origin.twin?.setAttribute(key, text);
  }

  setAttribute(key: string, value: AttributeValue): this {
    this.origin.twin?.setAttribute(key, value);
    this.#keep(key, bounded(value));
    return this;
  }

  setAttributes(attributes: Attributes): this {
    this.origin.twin?.setAttributes(attributes);
    for (const key in attributes) this.#keep(key, bounded(attributes[key]));
    return this;
  }

  addEvent(name: string, attributesOrTime?: Attributes | TimeInput, time?: TimeInput): this {
    this.origin.twin?.addEvent(name, attributesOrTime, time);
    const timeFirst =
      typeof attributesOrTime === "number" || attributesOrTime instanceof Date || Array.isArray(attributesOrTime);
    if (timeFirst) this.#addEvent(name, {}, attributesOrTime);
    else this.#addEvent(name, attributesOrTime ?? {}, time);
    return this;
  }

  recordException(exception: Exception, time?: TimeInput): void {
    this.origin.twin?.recordException(exception, time);
    const { name, message, stack }: Partial<Error> =
      typeof exception === "string" ? { message: exception } : Object(exception);
    const attributes = { "exception.type": name, "exception.message": message, "exception.stacktrace": stack };
    this.#addEvent("exception", attributes, time);
  }

  addLink(link: Link): this {
    this.origin.twin?.addLink(link);
    if (!this.isRecording()) return this;
    this.record.links ??= [];
    const { traceId, spanId } = link.context;
    if (this.record.links.length < MAX_ITEMS) this.record.links.push({ traceId, spanId });
    return this;
  }

  addLinks(links: Link[]): this {
    for (const link of links) this.addLink(link);
    return this;
  }

  setStatus(status: SpanStatus): this {
    this.origin.twin?.setStatus(status);
    if (!this.isRecording() || status.code === SpanStatusCode.UNSET) return this;
    this.record.status = status.code === SpanStatusCode.ERROR ? "error" : "running";
    if (status.message) this.record.statusMessage = String(status.message).slice(0, MAX_VALUE_LENGTH);
    return this;
  }

  updateName(name: string): this {
    this.origin.twin?.updateName(name);
    if (this.isRecording()) this.record.name = String(name);
    return this;
  }

  end(time?: TimeInput): void {
    if (!this.isRecording()) return;
    const { record, origin } = this;
    origin.twin?.end(time);
    record.endTime = Math.max(record.startTime, toMillis(time, origin.clockOrigin));
    if (record.status === "running") record.status = "ok";
    origin.onEnd(this);
  }

  /** A copy that later changes to the span leave alone. */
  snapshot(): SpanRecord {
    return structuredClone(this.record);
  }

  #keep(key: string, value: AttributeValue | undefined): void {
    if (value === undefined || key === "__proto__" || !this.isRecording()) return;
    const { attributes } = this.record;
    if (attributes[key] === undefined && ++this.#attributeCount > MAX_ITEMS) return;
    attributes[key] = value;
    if (typeof value !== "string") return;
    this.weight += value.length;
    if (key === "user.id") this.top.#userBelow ||= value;
  }

  #addEvent(name: string, given: Attributes, time?: TimeInput): void {
    if (!this.isRecording()) return;
    this.record.events ??= [];
    if (this.record.events.length >= MAX_ITEMS) return;
    const entries = Object.entries(given).slice(0, MAX_ITEMS);
    const kept = entries.map(([key, value]) => [key, bounded(value)]).filter(([, value]) => value !== undefined);
    this.weight += kept.join().length;
    const at = toMillis(time, this.origin.clockOrigin);
    this.record.events.push({ name: String(name), time: at, attributes: Object.fromEntries(kept) });
  }
}
