import type { Place } from "./report";

const exact = new Intl.NumberFormat("en-US", { maximumFractionDigits: 0 });
const short = new Intl.NumberFormat("en-US", { notation: "compact", maximumSignificantDigits: 3 });
const rounded = new Intl.NumberFormat("en-US", { maximumSignificantDigits: 3 });

/** Exact while that is easy to read, then "1.25M", then "3.1e18". */
export function count(value: number): string {
  if (value < 1e6) return exact.format(value);
  return value < 1e15 ? short.format(value) : value.toExponential(1).replace("+", "");
}

export function counted(value: number, noun: string): string {
  return `${count(value)} ${noun}${Math.round(value) === 1 ? "" : "s"}`;
}

export function duration(millis: number): string {
  if (millis >= 999.5) return `${rounded.format(millis / 1000)} s`;
  if (millis >= 9.95) return `${Math.round(millis)} ms`;
  return millis > 0 && millis < 0.05 ? "<0.1 ms" : `${millis.toFixed(1).replace(".0", "")} ms`;
}

export function percent(part: number, whole: number): string {
  const value = whole > 0 ? (100 * part) / whole : 0;
  return value > 0 && value < 1 ? "<1%" : `${Math.round(value)}%`;
}

export function fileName(path: string): string {
  return path.split(/[\\/]/).at(-1) ?? path;
}

export function fileAndLine(place: Place): string {
  return `${fileName(place.file)}:${place.line}`;
}

export function oneLine(text: string): string {
  return text.replace(/\s*[\r\n]\s*/g, " ");
}

export function clipped(text: string, length: number): string {
  const characters = [...text];
  return characters.length > length ? `${characters.slice(0, length - 1).join("")}…` : text;
}
