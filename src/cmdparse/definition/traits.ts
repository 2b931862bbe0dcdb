// What a parser has that its whole command must know of: a preview, a range or a bang.
import type { ParserOptions, Preview } from "../api/options";
import { mistake } from "./mistakes";
import type { Definition, Traits } from "./model";

const TRAITS = ["hasPreview", "wantsRange", "wantsBang", "checksRangeOrBang"] as const;

/** Tells a parser and those above it that a trait is now at or below them. */
function announce(parser: Definition, trait: keyof Traits): void {
  if (parser[trait] === true) return;
  parser[trait] = true;
  parser.hasTraits = true;
  parser.onNewTrait?.();
  if (parser.parent !== undefined) announce(parser.parent, trait);
}

export function passTraitsUp(child: Definition, parent: Definition): void {
  for (const trait of TRAITS) if (child[trait] === true) announce(parent, trait);
}

export function attachPreview(parser: Definition, preview: Preview): void {
  parser.preview = preview;
  announce(parser, "hasPreview");
}

export function attachRangeAndBang(parser: Definition, { range, bang }: ParserOptions): void {
  if (typeof range === "string" && range !== "required") {
    mistake(
      "parser",
      parser.name,
      `unknown range "${range as string}"; use true, false or "required"`,
    );
  }
  parser.range = range;
  parser.bang = bang;
  if (range === true || range === "required") announce(parser, "wantsRange");
  if (bang === true) announce(parser, "wantsBang");
  if (range === false || range === "required" || bang === false)
    announce(parser, "checksRangeOrBang");
}
