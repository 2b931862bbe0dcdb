// What a parser has that its whole command must know of: a preview, a range or a bang.

import type { Definition, Traits } from "./definition-model";

const TRAITS: Readonly<Record<keyof Traits, (parser: Definition) => boolean>> = {
  hasPreview: ({ preview }) => preview !== undefined,
  wantsRange: ({ range }) => range === true || range === "required",
  wantsBang: ({ bang }) => bang === true,
  checksRangeOrBang: ({ range, bang }) => range === false || range === "required" || bang === false,
};

/** Gives a parser, and those above it, the traits of its own keys and of a new subcommand. */
export function updateTraits(parser: Definition, child?: Definition): void {
  for (const [trait, hasIt] of pairs(TRAITS)) {
    if (parser[trait] !== true && (child === undefined ? hasIt(parser) : child[trait] === true)) {
      parser[trait] = true;
      parser.onNewTrait?.();
      if (parser.parent !== undefined) updateTraits(parser.parent, parser);
    }
  }
}
