/** The bytes of the character at a 1-based position. A byte that is not UTF-8 counts as one. */
export function characterLength(text: string, position: number): number {
  const lead = string.byte(text, position) as number | undefined;
  if (lead === undefined || lead < 0xc2 || lead > 0xf4) return 1;
  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  for (const offset of $range(1, length - 1)) {
    const byte = string.byte(text, position + offset) as number | undefined;
    if (byte === undefined || byte < 0x80 || byte > 0xbf) return 1;
  }
  return length;
}

export function charactersOf(text: string): string[] {
  const characters: string[] = [];
  let position = 1;
  while (position <= text.length) {
    const next = position + characterLength(text, position);
    characters.push(string.sub(text, position, next - 1));
    position = next;
  }
  return characters;
}

export function codeOf(character: string): number {
  if (character.length === 1) return string.byte(character);
  let code = string.byte(character) % 2 ** (7 - character.length);
  for (const index of $range(2, character.length)) {
    code = code * 64 + (string.byte(character, index) % 64);
  }
  return code;
}
