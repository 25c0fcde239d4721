import { render } from "preact";
import { consoleKey } from "./api/request.ts";
import { App } from "./shell/app.tsx";

// The server's landing page passes on the key that it was opened with. It must not stay in the address bar.
const linkedKey = new URLSearchParams(location.search).get("key");
if (linkedKey !== null) {
  if (/^[ -~]+$/.test(linkedKey)) consoleKey.set(linkedKey);
  history.replaceState(null, "", location.pathname + location.hash);
}

render(<App />, document.body);
