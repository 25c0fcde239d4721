import { useRef, useState } from "preact/hooks";
import { toError } from "./request.ts";

export interface Action {
  busy: boolean;
  error?: Error;
  /** Does nothing while earlier work is under way, so a double click acts once. */
  run(work: () => unknown): Promise<void>;
}

export function useAction(): Action {
  const [state, setState] = useState<{ busy: boolean; error?: Error }>({ busy: false });
  const working = useRef(false);
  async function run(work: () => unknown) {
    if (working.current) return;
    working.current = true;
    setState({ busy: true });
    try {
      await work();
      setState({ busy: false });
    } catch (error) {
      setState({ busy: false, error: toError(error) });
    }
    working.current = false;
  }
  return { ...state, run };
}
