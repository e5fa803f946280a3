// Numbers as people read and type them.

const exact = new Intl.NumberFormat("en", { maximumSignificantDigits: 15, useGrouping: "min2" });

/** Long numbers are grouped by thin spaces, which nobody takes for a decimal comma. */
export function amount(value: number): string {
  // Most numbers need no formatter, which is slow.
  if (Number.isInteger(value) && value > 0 && value < 10_000) return String(value);
  return exact.format(value).replaceAll(",", "\u202f");
}

/** For a value in mid-animation, which need not be a whole number of units. */
export function rounded(value: number, unit: number): string {
  return amount(Math.round(value / unit) * unit);
}

export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${amount(count)} ${count === 1 ? noun : plural}`;
}

/** Accepts a decimal comma and an exponent. */
export function parseAmount(text: string): number | undefined {
  const plain = text.trim().replaceAll("\u202f", "").replace("−", "-").replace(",", ".");
  return /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(plain) && Number.isFinite(+plain) ? +plain : undefined;
}

export function percent(share: number): string {
  return `${(share * 100).toFixed(3)}%`;
}
