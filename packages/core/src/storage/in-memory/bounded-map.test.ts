import fc from "fast-check";
import { expect, it } from "vitest";
import { BoundedMap } from "./bounded-map.ts";

const action = fc.tuple(fc.constantFrom("get", "set", "pin", "delete"), fc.constantFrom(..."abcdef"));

it("keeps what a plain list in order of use would keep, whatever is read, written, pinned or deleted", () => {
  const agrees = (actions) => {
    const map = new BoundedMap({ option: "max", maxEntries: 3, maxCharacters: 100 });
    let list = [];
    for (const [verb, key] of actions) {
      const others = list.filter((item) => item.key !== key);
      const known = list.find((item) => item.key === key);
      const pinned = verb === "pin";
      const set = () => map.set(key, key, { size: 1, pinned });
      if (verb === "get") {
        expect(map.get(key)).toBe(known?.key);
        if (known) list = [...others, known];
      } else if (verb === "delete") {
        expect(map.delete(key)).toBe(known !== undefined);
        list = others;
      } else if (others.filter((item) => item.pinned).length === 3) {
        expect(set).toThrow("past max (3)");
      } else {
        set();
        const dropped = others.length === 3 && others.find((item) => !item.pinned);
        list = [...others.filter((item) => item !== dropped), { key, pinned }];
      }
      expect(map.values().sort()).toEqual(list.map((item) => item.key).sort());
    }
  };
  fc.assert(fc.property(fc.array(action, { maxLength: 60, size: "max" }), agrees), { seed: 1, numRuns: 200 });
});
