// Asks the user for what a line lacks, through `vim.ui.select` or `vim.ui.input`. The line then
// runs again with the answer in it, which may lead to another question.
//
//   `:Theme`, and the answer "dark"  ->  runs `:Theme dark`
import type { CommandOptions } from "../../api/data-types";
import { quietly } from "../../nvim/cmdline";
import { readSettings } from "../../nvim/configuration";
import { whenSafe } from "../../nvim/notify";
import { areKeysScripted } from "../../nvim/pending-keys";
import { printable } from "../../util/display";
import { host } from "../../util/host";
import type {
  AnsweredLine,
  LineMessage,
  Question,
  QuestionListener,
  QuestionSource,
} from "../../util/host-types";
import { capture, contains, hasPattern } from "../../util/strings";
import { addToHistory, currentPlace, type EditorPlace, runAtPlace } from "./answered-line";

type Reply = (answer?: string) => void;

/** The help texts in a menu are aligned, but not further to the right than this. */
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

/** `input()` takes its completer by name. A temporary module gives it a name without a global. */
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

/** Calls `onAnswer` at most once, and not at all if the user cancels. */
function showQuestion(question: Question, onAnswer: (answer: string) => void): void {
  const handOn: Reply = (answer) =>
    whenSafe(() => {
      // Neovim's own prompts stay on the screen, and the next message would continue their last
      // line.
      vim.cmd("redraw");
      // An empty answer cancels, unless the user has picked an empty choice.
      const isEmpty = answer === "" && question.choices?.some((it) => it.word === "") !== true;
      if (typeof answer === "string" && !isEmpty) onAnswer(answer);
    });
  // Neovim's own prompts reply before they return, and a plugin's picker replies later. An early
  // reply waits until after the pcall, so that an error in the callback keeps its traceback.
  let firstReply: { readonly answer?: string } | undefined;
  let hasReturned = false;
  const reply: Reply = (answer) => {
    if (firstReply !== undefined) return;
    firstReply = { answer };
    if (hasReturned) handOn(answer);
  };

  const { prompt, choices } = question;
  const [succeeded, error] = pcall(() =>
    choices === undefined ? input(question, reply) : select(prompt, choices, reply),
  );
  hasReturned = true;
  // Neovim's own menu raises on <C-c>.
  if (!succeeded && !hasPattern(tostring(error), "[Ii]nterrupt")) throw error;
  if (!succeeded || firstReply !== undefined) handOn(firstReply?.answer);
}

function isInSourcedScript(): boolean {
  // With 'verbose' set, `expand()` raises if the stack is empty.
  const [hasStack, frames] = pcall(vim.fn.expand, "<stack>", true);
  // "called at" names the script that defined a mapping. That script is not being sourced now.
  const [stack] = string.gsub(hasStack ? frames : "", " called at .-:%d+", "");
  return hasPattern(stack, "[/\\]") || contains(stack, ":source");
}

/**
 * Whether a user is there to answer, and the settings allow it. `isWanted` is the parser's `ask`.
 */
function mayAsk(isWanted: boolean): boolean {
  if (vim.in_fast_event() || vim.api.nvim_list_uis().length === 0) return false;
  const setting = readSettings()("cmdparse.ask");
  if (setting === "never" || (setting === "auto" && !isWanted)) return false;
  // The check may drop a macro's pending keys. That is harmless, since rejecting the line drops
  // them too.
  return !isInSourcedScript() && !areKeysScripted(true);
}

/** A question, and the state that is needed to handle its answer. */
interface Exchange {
  readonly questionSource: QuestionSource;
  readonly question: Question;
  readonly place: EditorPlace;
  readonly listener: QuestionListener;
  /** The answers that were rejected. `cause` says why the last of them was. */
  readonly wrongAnswers: readonly string[];
  readonly cause?: string;
}

/** Returns nil if there is nothing to ask, or asking is not allowed. */
function exchangeFor(
  { questionSource }: LineMessage,
  listener: QuestionListener,
): Exchange | undefined {
  if (questionSource === undefined || !mayAsk(questionSource.isWanted)) return undefined;
  const question = questionSource.question();
  return (
    question && {
      questionSource,
      question,
      place: currentPlace(questionSource.options),
      listener,
      wrongAnswers: [],
    }
  );
}

/**
 * Repeats the question. Returns nil for a wrong answer that was given before, which ends the
 * questions.
 */
function retryFor(exchange: Exchange, answer: string, cause: string): Exchange | undefined {
  if (exchange.wrongAnswers.includes(answer) || !mayAsk(true)) return undefined;
  return { ...exchange, wrongAnswers: exchange.wrongAnswers.concat([answer]), cause };
}

/** The first line of a message, if the message marks a part of the answer. */
function causeInAnswer(
  { range: answer }: AnsweredLine,
  lineMessage: LineMessage,
): string | undefined {
  const { kind, message, range } = lineMessage.describe({});
  const isInAnswer =
    range.end_column >= answer.start_column && range.start_column <= answer.end_column;
  return isInAnswer && kind !== "author_error" ? capture(message, "[^\n]*") : undefined;
}

/** Runs the line with an answer. If that fails, returns the next question or reports the problem. */
function runAnswer(exchange: Exchange, answer: string): Exchange | undefined {
  const { questionSource, question, place, listener } = exchange;
  const { name } = questionSource.options;
  let next: Exchange | undefined;

  const runLine = (line: AnsweredLine): void => {
    const options = { ...questionSource.options, args: line.args, fargs: line.fargs };
    let isAccepted = false;
    line.run(options, {
      notify: (message, level, command) => host.notify(message, level, command),
      showHelp: (view) => host.showHelp(view),
      accept() {
        isAccepted = true;
        listener.accept?.();
        addToHistory(options);
      },
      showMessage(lineMessage) {
        // A problem that the callback reports leads to no question, since the command has already
        // run.
        if (isAccepted) return listener.report(lineMessage);
        next = exchangeFor(lineMessage, listener);
        const cause = next === undefined ? causeInAnswer(line, lineMessage) : undefined;
        if (cause !== undefined) next = retryFor(exchange, answer, cause);
        if (next !== undefined) return;
        if (line.isTypable) addToHistory(options);
        listener.report(lineMessage);
      },
    });
  };

  const obstacle = runAtPlace(place, questionSource.options, () => {
    const line = question.lineWith(answer);
    if (line === undefined) return;
    if (!("cause" in line)) return runLine(line);
    next = retryFor(exchange, answer, line.cause);
    if (next === undefined) host.notify(line.cause, "error", name);
  });
  if (obstacle !== undefined) host.notify(`:${name} did not run: ${obstacle}.`, "warn", name);
  return next;
}

function ask(exchange: Exchange): void {
  const { question, cause } = exchange;
  const prompt = cause === undefined ? question.prompt : `${cause} ${question.prompt}`;
  showQuestion({ ...question, prompt }, (answer) => {
    // Ask only after `runAnswer` has restored the current window, or a picker would lose the focus.
    const next = runAnswer(exchange, answer);
    if (next !== undefined) ask(next);
  });
}

/**
 * Asks for what a line lacks. If there is nothing to ask, or nobody to answer, reports the problem.
 */
export function askIfPossible(lineMessage: LineMessage, listener: QuestionListener): void {
  const exchange = exchangeFor(lineMessage, listener);
  if (exchange === undefined) return listener.report(lineMessage);
  const { smods } = exchange.questionSource.options as Partial<CommandOptions>;
  // Under `:silent`, Neovim's own prompts would not be seen.
  if (smods?.silent === true) vim.schedule(() => ask(exchange));
  else ask(exchange);
}
