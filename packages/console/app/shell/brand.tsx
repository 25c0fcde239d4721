import { serverRoot } from "../api/request.ts";

export function Brand() {
  return (
    <span class="brand">
      <img src={new URL("console/icon.svg", serverRoot).href} alt="" width={26} height={26} />
      Keelson
    </span>
  );
}
