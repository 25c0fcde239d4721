import { serveFile } from "./serve-file.ts";

/** Fits core's `Plugin`, without depending on core. */
export interface ConsolePlugin {
  attach(): {
    method: "GET";
    path: string;
    access: "public";
    summary: string;
    tags: string[];
    handle(call: { request: Request; params: Record<string, string> }): Promise<Response>;
  }[];
}

/** Serves the console at `/console`. Its files are public and hold no data; the routes that it reads are guarded. */
export function consolePlugin(): ConsolePlugin {
  return {
    attach: () => [
      {
        method: "GET",
        path: "/console/*",
        access: "public",
        summary: "Open the console",
        tags: ["Console"],
        handle: ({ request, params }) => serveFile(request, params["*"] ?? ""),
      },
    ],
  };
}
