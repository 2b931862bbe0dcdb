// Asks the user for what a line lacks, through `vim.ui`, and runs the finished line.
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
function pose(question: Question, onAnswer: (answer: string) => void): void {
  const handOn: Reply = (answer) =>
    whenSafe(() => {
      // Neovim's own prompts stay on the screen, and what comes next would join their last line.
      vim.cmd("redraw");
      // An empty answer cancels, unless the user has picked an empty choice.
      const isEmpty = answer === "" && question.choices?.some((it) => it.word === "") !== true;
      if (typeof answer === "string" && !isEmpty) onAnswer(answer);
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
  const [succeeded, error] = pcall(() =>
    choices === undefined ? input(question, reply) : select(prompt, choices, reply),
  );
  isPosing = false;
  // Neovim's own menu raises on <C-c>.
  if (!succeeded && !hasPattern(tostring(error), "[Ii]nterrupt")) throw error;
  if (!succeeded || !isOpen) handOn(early);
}

function isInSourcedScript(): boolean {
  // With 'verbose' set, an empty stack is an error.
  const [hasStack, frames] = pcall(vim.fn.expand, "<stack>", true);
  // "called at" names the script that a mapping came from, which is not being sourced.
  const [stack] = string.gsub(hasStack ? frames : "", " called at .-:%d+", "");
  return hasPattern(stack, "[/\\]") || contains(stack, ":source");
}

function mayAsk(isWanted: boolean): boolean {
  if (vim.in_fast_event() || vim.api.nvim_list_uis().length === 0) return false;
  const setting = readSettings()("cmdparse.ask");
  if (setting === "never" || (setting === "auto" && !isWanted)) return false;
  // If keys are scripted, the line is rejected, which drops them in any case.
  return !isInSourcedScript() && !areKeysScripted(true);
}

/** A question about a line, with all that its answer needs. */
interface Exchange {
  readonly questionSource: QuestionSource;
  readonly question: Question;
  readonly place: EditorPlace;
  readonly listener: QuestionListener;
  /** The answers that were refused, and why the last one was. */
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

/** The same question again, unless that answer has been given before. */
function retryFor(exchange: Exchange, answer: string, cause: string): Exchange | undefined {
  if (exchange.wrongAnswers.includes(answer) || !mayAsk(true)) return undefined;
  return { ...exchange, wrongAnswers: exchange.wrongAnswers.concat([answer]), cause };
}

/** The first line of a message, if it is about the answer. */
function causeInAnswer(
  { range: answer }: AnsweredLine,
  lineMessage: LineMessage,
): string | undefined {
  const { kind, message, range } = lineMessage.describe({});
  const isInAnswer =
    range.end_column >= answer.start_column && range.start_column <= answer.end_column;
  return isInAnswer && kind !== "author_error" ? capture(message, "[^\n]*") : undefined;
}

function runAnswer(exchange: Exchange, answer: string): void {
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
        // What the callback itself finds wrong is only reported.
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
  // The next question waits until here: a picker that opened during the visit to the line's window would lose the focus.
  if (next !== undefined) ask(next);
}

function ask(exchange: Exchange): void {
  const { question, cause } = exchange;
  const prompt = cause === undefined ? question.prompt : `${cause} ${question.prompt}`;
  pose({ ...question, prompt }, (answer) => runAnswer(exchange, answer));
}

/** Asks for what a line lacks. If there is nothing to ask, or nobody could answer, reports the line. */
export function askIfPossible(lineMessage: LineMessage, listener: QuestionListener): void {
  const exchange = exchangeFor(lineMessage, listener);
  if (exchange === undefined) return listener.report(lineMessage);
  const { smods } = exchange.questionSource.options as Partial<CommandOptions>;
  // Under `:silent`, Neovim's own prompts would not be seen.
  if (smods?.silent === true) vim.schedule(() => ask(exchange));
  else ask(exchange);
}
