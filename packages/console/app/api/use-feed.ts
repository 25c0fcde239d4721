import { useEffect, useRef, useState } from "preact/hooks";
import { consoleKey, serverRoot } from "./request.ts";

const FIRST_RETRY_MS = 1000;
const LAST_RETRY_MS = 30_000;

/** A browser cannot set a WebSocket's headers. As a subprotocol, the key stays out of URLs and so out of access logs. */
function protocols(): string[] {
  if (!consoleKey.value) return [];
  const encoded = btoa(consoleKey.value).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  return ["keelson", `keelson.key.${encoded}`];
}

/**
 * Calls `onChange` whenever a feed has news, and tells whether it is connected. A feed covers one instance, and some
 * runtimes have none, so it only hastens a page's polling.
 */
export function useFeed(route: string, onChange: (message: string) => void, enabled: boolean): boolean {
  const [connected, setConnected] = useState(false);
  const listener = useRef(onChange);
  listener.current = onChange;
  useEffect(() => {
    if (!enabled) return;
    let socket: WebSocket;
    let timer: ReturnType<typeof setTimeout>;
    let retryMs = FIRST_RETRY_MS;
    function connect() {
      socket = new WebSocket(new URL(route, serverRoot).href.replace(/^http/, "ws"), protocols());
      socket.onopen = () => {
        retryMs = FIRST_RETRY_MS;
        setConnected(true);
      };
      socket.onmessage = ({ data }) => document.hidden || listener.current(String(data));
      socket.onclose = () => {
        setConnected(false);
        timer = setTimeout(connect, retryMs);
        retryMs = Math.min(2 * retryMs, LAST_RETRY_MS);
      };
    }
    connect();
    return () => {
      clearTimeout(timer);
      socket.onclose = null;
      socket.close();
      setConnected(false);
    };
  }, [route, enabled]);
  return connected;
}
