import type { StorageAdapter } from "@keelson/core";
import { sha256 } from "@keelson/core/adapter";
import type { UIMessage } from "./replay-message.ts";

/** A record here means that its stream is being written. The name is part of the stored format. */
export const LIVE_STREAMS = "chat-streams";
/** The record lapses this long after its writer last renewed it, which is how readers learn of a crash. */
export const LEASE_MS = 15_000;
/** The last event of a stream's log. Every other is a chunk, whose sequence number is its position in the stream. */
export const END = "end";

/** A stream that continues a reply keeps that reply's earlier parts with its first chunk. */
export interface FirstChunk {
  earlier?: UIMessage;
}

/** Where one user's streams of one conversation are kept. Names derive from the owner, so no other can reach them. */
export class ChatPlace {
  readonly storage: StorageAdapter;
  readonly owner: string;
  readonly key: string;

  /** The key is a digest, as the three ids together can be longer than a key may be. */
  static async of(storage: StorageAdapter, agentId: string, owner: string, conversationId: string): Promise<ChatPlace> {
    return new ChatPlace(storage, owner, await sha256(JSON.stringify([agentId, owner, conversationId])));
  }

  private constructor(storage: StorageAdapter, owner: string, key: string) {
    this.storage = storage;
    this.owner = owner;
    this.key = key;
  }

  recordId(streamId: string): string {
    return `${this.key}/${streamId}`;
  }

  chunkLog(streamId: string): string {
    return `chat/${this.recordId(streamId)}`;
  }

  stopLog(streamId: string): string {
    return `chat-stop/${this.recordId(streamId)}`;
  }

  /** The ids of the streams under way, newest first. */
  async liveStreams(limit: number): Promise<string[]> {
    const query = { owner: this.owner, labels: { place: this.key }, order: "desc" as const, limit };
    return (await this.storage.records.list<string>(LIVE_STREAMS, query)).records.map((record) => record.value);
  }

  async isLive(streamId: string): Promise<boolean> {
    return (await this.storage.records.get(LIVE_STREAMS, this.recordId(streamId))) !== undefined;
  }
}
