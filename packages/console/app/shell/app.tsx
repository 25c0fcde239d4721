import { useEffect } from "preact/hooks";
import { checkAccess, refused, request } from "../api/request.ts";
import type { Agent } from "../api/shapes.ts";
import { useResource } from "../api/use-resource.ts";
import { Loaded } from "../ui/states.tsx";
import { KeyPrompt } from "./key-prompt.tsx";
import { Layout } from "./layout.tsx";
import { useStore } from "./store.ts";
import { theme } from "./theme-switch.tsx";

function Console() {
  const agents = useResource("agents", (signal) =>
    checkAccess(signal).then(() => request<Agent[]>("agents", { signal })),
  );
  return <Loaded from={agents}>{(list) => <Layout agents={list} />}</Loaded>;
}

export function App() {
  const chosen = useStore(theme);
  useEffect(() => {
    document.documentElement.dataset.theme = chosen;
  }, [chosen]);
  return useStore(refused) ? <KeyPrompt /> : <Console />;
}
