// Names for the byte values that the code tests for. In the Lua, each name becomes its number.

export const enum Byte {
  Tab = 9,
  Return = 13,
  ControlZ = 26,
  Space = 32,
  DoubleQuote = 34,
  Apostrophe = 39,
  Dash = 45,
  Zero = 48,
  Nine = 57,
  Equals = 61,
  UpperA = 65,
  UpperZ = 90,
  Backslash = 92,
  Underscore = 95,
  LowerA = 97,
  LowerZ = 122,
  /** The last ASCII byte. */
  Delete = 127,
  Last = 255,

  // A UTF-8 character is a lead byte, which gives its length, followed by trail bytes.
  FirstTrail = 0x80,
  LastTrail = 0xbf,
  LeadOfTwo = 0xc2,
  LeadOfThree = 0xe0,
  LeadOfFour = 0xf0,
  LastLead = 0xf4,
}

/** Neovim encodes a special key, such as `<F2>`, as this byte followed by two others. */
export const enum KeyByte {
  Special = 0x80,
}
