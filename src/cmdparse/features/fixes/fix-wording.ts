// Describes a fix in a sentence, such as `To give -m several words, quote them.`
import { pathWords } from "../../help/usage";
import type { Problem } from "../../parser/problems";
import { typedName } from "../../parser/tokens";
import { quoted, shown } from "../../util/phrases";
import { startsWith } from "../../util/strings";
import { tokenAt, type WorkingFix } from "./fix";

/** The sentence for a fix, followed by shorter forms. Empty if the message already describes the fix. */
export function fixSentences({ fix, dryRun }: WorkingFix, problem: Problem): string[] {
  const { start, text } = fix.edit;
  const consumer = tokenAt(dryRun, fix.kind === "dashes" ? start + text.length : start);
  const name = shown(consumer && typedName(consumer));
  const how = startsWith(text, "'") ? " with '" : "";
  // An example that is cut short cannot be typed.
  const example = shown(text) === text ? [`Try ${text}.`] : [];
  switch (fix.kind) {
    case "respell":
    case "replace":
    case "move_name":
      return [];
    case "move_bang": {
      const [command = "", ...path] = pathWords(problem.scope).concat([fix.subcommand]);
      const rule = `The ! follows :${shown(command)}`;
      return [`${rule}, as in :${shown(`${command}! ${path.join(" ")}`)}.`, `${rule}.`];
    }
    case "move_values": {
      const words = quoted(fix.words.map((it) => it.text).join(" "));
      const [verb, pronoun] = fix.words.length === 1 ? ["is", "it"] : ["are", "them"];
      const place = `before ${shown(fix.before.name)}.`;
      return [
        `If ${words} ${verb} not for ${shown(fix.from.name)}, put ${pronoun} ${place}`,
        `Put ${words} ${place}`,
      ];
    }
    case "move_option":
      return [`Put ${shown(fix.option.word.text)} before ${shown(typedName(fix.before))}.`];
    case "quote_words":
      return [`To give ${name} several words, quote them${how}.`].concat(example, [
        `Quote the words${how}.`,
      ]);
    case "escape_spaces":
      return [`To give ${name} several words, put a \\ before each space.`].concat(example, [
        "Put \\ before each space.",
      ]);
    case "quote_word":
      return [
        `To pass ${problem.kind === "missing_value" ? "that as the" : "it as a"} value, quote it${how}.`,
        `Quote it${how}.`,
      ];
    case "attach_value":
      return [
        `To pass that as the value, write ${shown(consumer?.word.text)}.`,
        `Try ${shown(consumer?.word.text)}.`,
      ];
    case "detach_value":
      return ["Give them as separate words."];
    case "empty_value":
      return [`For an empty one, write ${name}${text}.`];
    case "double_backslash":
      return ["To keep a backslash, double it.", "Double it."];
    case "dashes": {
      const { kind, dashes } = consumer?.parameter ?? {};
      const role = kind !== "remainder" ? "a value" : dashes === "require" ? name : "text";
      return [`To pass it as ${role}, put -- before it.`, "Put -- before it."];
    }
  }
}
