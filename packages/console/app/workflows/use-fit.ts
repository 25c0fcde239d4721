import { useLayoutEffect, useRef } from "preact/hooks";

/** Below this, labels are too small to read, and the drawing scrolls instead. */
const SMALLEST_ZOOM = 0.7;

/** Shrinks an element that is wider than its parent, and centres what still overflows. */
export function useFit<Drawing extends HTMLElement>() {
  const ref = useRef<Drawing>(null);
  useLayoutEffect(() => {
    const [drawing, frame] = [ref.current, ref.current?.parentElement];
    if (!drawing || !frame) return;
    let fitted = "";
    function resize(drawing: HTMLElement, frame: HTMLElement) {
      const room = frame.clientWidth - 2 * Number.parseFloat(getComputedStyle(frame).paddingLeft);
      const zoom = Math.max(SMALLEST_ZOOM, Math.min(1, Math.floor((50 * room) / drawing.offsetWidth) / 50));
      // A step that changes its status must not undo the reader's scrolling.
      if (fitted === `${room} ${zoom}`) return;
      fitted = `${room} ${zoom}`;
      drawing.style.zoom = String(zoom);
      frame.scrollLeft = (frame.scrollWidth - frame.clientWidth) / 2;
    }
    resize(drawing, frame);
    const observer = new ResizeObserver(() => requestAnimationFrame(() => resize(drawing, frame)));
    observer.observe(frame);
    observer.observe(drawing);
    return () => observer.disconnect();
  }, []);
  return ref;
}
