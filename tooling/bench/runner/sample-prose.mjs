const VOCABULARY =
  "a the and of to in ship keel mast harbour weather crew sails north slowly carried timber between morning naïve 1912".split(
    " ",
  );

/** Sentences and paragraphs of about `length` characters, the same for the same seed. */
export function sampleProse(length, seed) {
  let state = seed + 1;
  const below = (bound) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return (state >>> 8) % bound;
  };
  const pieces = [];
  for (let size = 0; size < length; size += pieces.at(-1).length) {
    const sentence = Array.from({ length: 5 + below(15) }, () => VOCABULARY[below(VOCABULARY.length)]).join(" ");
    pieces.push(`${sentence}.${below(6) === 0 ? "\n\n" : " "}`);
  }
  return pieces.join("");
}
