import { useEffect, useRef } from "preact/hooks";

export function useFocusOnShow<Element extends HTMLElement>() {
  const ref = useRef<Element>(null);
  useEffect(() => ref.current?.focus(), []);
  return ref;
}
