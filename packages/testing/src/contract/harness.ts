import type { StorageAdapter } from "@keelson/core";
import type { Awaitable } from "@keelson/core/adapter";

export interface TestDatabase<Adapter> {
  /** A new adapter on this database, as another process would make. An in-process store returns its one instance. */
  open(): Awaitable<Adapter>;
  /** Removes the data, once every adapter has been closed. */
  drop?(): Awaitable<unknown>;
}

export interface ContractOptions<Adapter> {
  describe(name: string, body: () => void): unknown;
  /** Tests replace `Date.now`, so they must run one at a time. */
  it(name: string, body: () => Promise<void>): unknown;
  /** Makes an empty database for one test. */
  createDatabase(): Awaitable<TestDatabase<Adapter>>;
}

export interface Scene<Adapter> {
  /** Opens another instance on the same data. */
  open(): Promise<Adapter>;
  /** What `Date.now()` returns. It stands still unless the test moves it. */
  clock: { now: number };
}

export type Test<Adapter = StorageAdapter> = (
  name: string,
  body: (adapter: Adapter, scene: Scene<Adapter>) => Promise<void>,
) => void;

/** Declares tests that each get an empty database and a frozen clock, and leave neither behind. */
export function testsOn<Adapter extends { close?(): Promise<void> }>(options: ContractOptions<Adapter>): Test<Adapter> {
  return (name, body) =>
    options.it(name, async () => {
      const database = await options.createDatabase();
      const opened: Adapter[] = [];
      const open = async () => {
        const adapter = await database.open();
        opened.push(adapter);
        return adapter;
      };
      const realNow = Date.now;
      const clock = { now: realNow() };
      Date.now = () => clock.now;
      try {
        await body(await open(), { open, clock });
      } finally {
        Date.now = realNow;
        await Promise.all(opened.map((adapter) => adapter.close?.()));
        await database.drop?.();
      }
    });
}
