// Puts one question to the user.
import { quietly } from "../../diagnostics/health-notes";
import { printable } from "../../display/fit-text";
import { host } from "../../host/current-host";
import type { Question } from "../../host/host-interface";
import { capture, matches } from "../../text/strings";
import { whenSafe } from "../notify";

type Reply = (answer?: string) => void;

const MAX_WORD_COLUMN = 30;

function select(prompt: string, choices: NonNullable<Question["choices"]>, reply: Reply): void {
  const helpOf = new LuaMap<string, string | undefined>();
  let column = 0;
  for (const { word, help } of choices) {
    helpOf.set(word, help);
    column = math.max(column, math.min(host.width(printable(word)), MAX_WORD_COLUMN));
  }
  const format_item = (word: string): string => {
    const [label, help] = [printable(word), helpOf.get(word)];
    return help === undefined
      ? label
      : `${label}${string.rep(" ", column - host.width(label))}  ${printable(help)}`;
  };
  vim.ui.select(
    choices.map((it) => it.word),
    { prompt, format_item, kind: "cmdparse" },
    reply,
  );
}

/** `input()` finds its completer by name, and a module's name needs no global. */
function input(question: Question, reply: Reply): void {
  const completer = {
    complete: (typed: string) => quietly("completion", () => question.complete(typed)) ?? [],
  };
  const name = `cmdparse_question_${capture(tostring(completer), "%w+$")}`;
  const modules = (_G as { package: { loaded: Record<string, unknown> } }).package.loaded;
  modules[name] = completer;
  vim.ui.input(
    { prompt: question.prompt, completion: `customlist,v:lua.require'${name}'.complete` },
    (answer) => {
      modules[name] = undefined;
      reply(answer);
    },
  );
}

/** `onAnswer` is called at most once, and not at all if the user cancels. */
export function pose(question: Question, onAnswer: (answer: string) => void): void {
  const handOn: Reply = (answer) =>
    whenSafe(() => {
      // Neovim's own prompts stay on the screen, and what comes next would join their last line.
      vim.cmd("redraw");
      if (typeof answer === "string") onAnswer(answer);
    });
  let isOpen = true;
  let isPosing = true;
  let early: string | undefined;
  const reply: Reply = (answer) => {
    if (!isOpen) return;
    isOpen = false;
    // Only the prompt is in the pcall, so that an error in the callback keeps its traceback.
    if (isPosing) early = answer;
    else handOn(answer);
  };

  const { prompt, choices } = question;
  const [succeeded, failure] = pcall(() =>
    choices === undefined ? input(question, reply) : select(prompt, choices, reply),
  );
  isPosing = false;
  // Neovim's own menu raises on <C-c>.
  if (!succeeded && !matches(tostring(failure), "[Ii]nterrupt")) throw failure;
  if (!succeeded || !isOpen) handOn(early);
}
