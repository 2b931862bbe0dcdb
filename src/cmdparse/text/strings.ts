export function startsWith(text: string, prefix: string): boolean {
  // Most candidates fail on one byte, which makes no new string.
  const last = prefix.length;
  return (
    last === 0 ||
    (string.byte(text, last) === string.byte(prefix, last) && string.sub(text, 1, last) === prefix)
  );
}

/** Tests text against one of our own Lua patterns. */
export function matches(text: string, pattern: string): boolean {
  const [found] = string.find(text, pattern);
  return found !== undefined;
}

export function splitAt(text: string, separator: string): string[] {
  const pieces: string[] = [];
  let start = 1;
  for (;;) {
    const [found] = string.find(text, separator, start, true);
    pieces.push(string.sub(text, start, (found ?? 0) - 1));
    if (found === undefined) return pieces;
    start = found + separator.length;
  }
}

/** What one of our own Lua patterns captures, or `""`. */
export function capture(text: string, pattern: string, start?: number): string {
  const [captured] = string.match(text, pattern, start);
  return captured ?? "";
}

export function endsWith(text: string, suffix: string): boolean {
  return suffix === "" || string.sub(text, -suffix.length) === suffix;
}

export function contains(text: string, part: string): boolean {
  const [found] = string.find(text, part, 1, true);
  return found !== undefined;
}

export function isAscii(text: string): boolean {
  for (const position of $range(1, text.length))
    if (string.byte(text, position) > 127) return false;
  return true;
}

// U+0080 to U+009F.
const HIGH_CONTROLS = `${string.char(0xc2)}[${string.char(0x80)}-${string.char(0x9f)}]`;

/** Whether a text has a control character other than a tab. A line break could start an Ex command. */
export function hasControlCharacter(text: string): boolean {
  return matches(text, "[^%C\t]") || matches(text, HIGH_CONTROLS);
}

export function backslashesAtEnd(text: string): number {
  let count = 0;
  while (count < text.length && string.byte(text, -1 - count) === 92) count++;
  return count;
}
