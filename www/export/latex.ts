// Any text as LaTeX that prints it, under pdflatex with no packages and in either the OT1 or the T1 encoding.

function table(characters: string, commands: string, wrap: (command: string) => string): [string, string][] {
  return commands.split(" ").map((command, index) => [[...characters][index], wrap(command)]);
}

const SIGNS = new Map([
  ...table("#%&_", "# % & _", (sign) => `\\${sign}`),
  ...table("{}\\<>|", "\\{ \\} \\backslash < > |", (sign) => `$${sign}$`),
  ...table(
    "~^–—‘’“”…ßæÆœŒøØłŁı¡¿",
    "textasciitilde textasciicircum textendash textemdash textquoteleft " +
      "textquoteright textquotedblleft textquotedblright dots ss ae AE oe OE o O l L i textexclamdown textquestiondown",
    (name) => `\\${name}{}`,
  ),
  ...table(
    "αβγδεζηθικλμµνξπρσςτυφχψωΓΔΘΛΞΠΣΥΦΨΩ×·≤≥≠≈±→←↔∞′",
    "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu mu nu xi pi rho sigma varsigma tau upsilon " +
      "varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega times cdot leq geq neq approx " +
      "pm rightarrow leftarrow leftrightarrow infty prime",
    (name) => `$\\${name}$`,
  ),
  ...table("ΑΒΕΖΗΙΚΜΝΟΡΤΧο", "A B E Z H I K M N O P T X o", (letter) => letter),
  ...table("₀₁₂₃₄₅₆₇₈₉", "0 1 2 3 4 5 6 7 8 9", (digit) => `\\textsubscript{${digit}}`),
  ...table("⁰¹²³⁴⁵⁶⁷⁸⁹", "0 1 2 3 4 5 6 7 8 9", (digit) => `\\textsuperscript{${digit}}`),
  // Alone they are plain, but in pairs they become dashes and quotation marks.
  ...table("-'`", "- ' `", (sign) => `${sign}\\kern0pt{}`),
  ["$", "\\symbol{36}"],
  ['"', "\\texttt{\\symbol{34}}"],
  ["−", "$-$"],
  ["°", "$^\\circ$"],
  ["\u202f", "\\,"],
]);

const ACCENTS = new Map(
  table(
    "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0323\u0327",
    "` ' ^ ~ = u . \" r H v d c",
    (name) => name,
  ),
);

function spelled(letter: string): string | undefined {
  if (SIGNS.has(letter)) return SIGNS.get(letter);
  if (/^[!-~]$/.test(letter)) return letter;
  if (/^\s$/.test(letter)) return " ";
  const [base, ...marks] = letter.normalize("NFD");
  if (marks.length === 0 || !/\p{L}/u.test(base) || !marks.every((mark) => ACCENTS.has(mark))) return undefined;
  const plain = spelled(base);
  return plain && marks.reduce((inner, mark) => `\\${ACCENTS.get(mark)}{${inner}}`, plain);
}

/** A character that LaTeX's own fonts lack shows as its code, so that different names stay different. */
export function latexOf(text: string): string {
  const code = (letter: string): string => letter.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0");
  return [...text.normalize("NFC")].map((letter) => spelled(letter) ?? `{\\tiny[U+${code(letter)}]}`).join("");
}

export function unprintable(text: string): string[] {
  return [...new Set(text.normalize("NFC"))].filter((letter) => spelled(letter) === undefined);
}
