import type { ChildProcessWithoutNullStreams } from "node:child_process";
import { once } from "node:events";
import { rm } from "node:fs/promises";
import { setTimeout as sleep } from "node:timers/promises";

/** A server that may be someone's own, so a test must neither stop it nor touch data that it did not make. */
export interface SharedServer {
  url: string;
  dispose(): Promise<void>;
}

interface Recipe {
  url: string;
  folder: string;
  spawn(): ChildProcessWithoutNullStreams;
  /** What the server prints once it takes requests. */
  ready: RegExp;
  /** Shuts it down without waiting for its clients. */
  stopSignal: NodeJS.Signals;
}

/** The children of a killed Postgres hold its data folder for a moment longer. */
const START_ATTEMPTS = 100;

/** A server process of the test's own. It keeps its port and its data until it is disposed of. */
export class TestServer implements SharedServer {
  readonly url: string;
  readonly port: number;
  readonly #recipe: Recipe;
  #child?: ChildProcessWithoutNullStreams;

  constructor(recipe: Recipe) {
    this.url = recipe.url;
    this.port = Number(new URL(recipe.url).port);
    this.#recipe = recipe;
  }

  /** Resolves once the server takes requests. Does nothing if it is running. */
  async start(): Promise<this> {
    for (let attempt = 1; !this.#child; attempt++) {
      const failure = await this.#launch();
      if (failure === undefined) break;
      if (attempt === START_ATTEMPTS) throw new Error(`The server on port ${this.port} did not start:\n${failure}`);
      await sleep(100);
    }
    return this;
  }

  stop(): Promise<void> {
    return this.#end(this.#recipe.stopSignal);
  }

  /** `kill -9`. */
  kill(): Promise<void> {
    return this.#end("SIGKILL");
  }

  async restart(): Promise<void> {
    await this.stop();
    await this.start();
  }

  async dispose(): Promise<void> {
    await this.stop();
    await rm(this.#recipe.folder, { recursive: true, force: true, maxRetries: 5 });
  }

  /** Resolves to the server's output if it exits before it is ready. */
  #launch(): Promise<string | undefined> {
    const child = this.#recipe.spawn();
    const stopChild = () => child.kill(this.#recipe.stopSignal);
    this.#child = child;
    process.once("exit", stopChild);
    return new Promise((resolve, reject) => {
      let output = "";
      const collect = (chunk: Buffer) => {
        output = output.slice(-4000) + chunk;
        if (this.#recipe.ready.test(output)) resolve(undefined);
      };
      child.stdout.on("data", collect);
      child.stderr.on("data", collect);
      child.once("error", (error) => {
        this.#child = undefined;
        reject(error);
      });
      child.once("exit", () => {
        process.off("exit", stopChild);
        this.#child = undefined;
        resolve(output);
      });
    });
  }

  async #end(signal: NodeJS.Signals): Promise<void> {
    if (!this.#child) return;
    const exited = once(this.#child, "exit");
    this.#child.kill(signal);
    await exited;
  }
}
