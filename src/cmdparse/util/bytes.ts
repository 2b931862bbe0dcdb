// The names of the bytes that we test for. The compiler writes each as its number.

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
  /** The last of ASCII. */
  Delete = 127,
  Last = 255,

  // In UTF-8, a character is a lead byte that tells its length, and then trail bytes.
  FirstTrail = 0x80,
  LastTrail = 0xbf,
  LeadOfTwo = 0xc2,
  LeadOfThree = 0xe0,
  LeadOfFour = 0xf0,
  LastLead = 0xf4,
}

/** The first byte of a key such as `<F2>`, as Neovim writes it. */
export const enum KeyByte {
  Special = 0x80,
}
