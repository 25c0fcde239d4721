import { ApiError, checkAccess, consoleKey, refused } from "../api/request.ts";
import { Form } from "../forms/form.tsx";
import { useFocusOnShow } from "../ui/use-focus-on-show.ts";
import { Brand } from "./brand.tsx";

async function unlock(fields: FormData): Promise<void> {
  const key = String(fields.get("key")).trim();
  if (!/^[ -~]+$/.test(key)) throw new Error("The key travels in a header, so it can hold only printable ASCII.");
  consoleKey.set(key);
  try {
    await checkAccess();
    refused.set(false);
  } catch (error) {
    consoleKey.set("");
    throw error instanceof ApiError && error.status === 401 ? new Error("The server did not accept this key.") : error;
  }
}

export function KeyPrompt() {
  const input = useFocusOnShow<HTMLInputElement>();
  return (
    <main class="key-prompt">
      <div class="card stack">
        <Brand />
        <h1>Enter the console key</h1>
        <p class="muted">
          It is the server's <code>KEELSON_CONSOLE_ACCESS_KEY</code>, or its <code>consoleAccessKey</code> option. If it
          has neither, set one and restart it.
        </p>
        <Form submit="Unlock" onSubmit={unlock}>
          <label class="field">
            Console key
            <input ref={input} name="key" type="password" autocomplete="current-password" required />
          </label>
        </Form>
        <p class="hint">This tab keeps the key until you close or lock it.</p>
      </div>
    </main>
  );
}
