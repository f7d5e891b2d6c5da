import { readFileSync } from "node:fs";
import { relative } from "node:path";
import type { Diagnostic } from "./compilation";

export function sourceLine(file: string, line: number): string {
  return file ? (readFileSync(file, "utf8").split("\n")[line - 1] ?? "").trim() : "";
}

/** A diagnostic in one line, with its source line under it. */
export function describe(diagnostic: Diagnostic, base: string): string {
  const { file, line, code, message } = diagnostic;
  return `${relative(base, file)}:${line} ${code} ${message.split("\n")[0]?.slice(0, 240)}\n      ${sourceLine(file, line)}`;
}
