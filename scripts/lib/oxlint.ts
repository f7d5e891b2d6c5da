import { dirname, join } from "node:path";
import { writeFiles } from "./files";
import { root } from "./project";
import { exec } from "./run";

export interface Report {
  /** Relative to the project. */
  file: string;
  line: number;
  rule: string;
  message: string;
}

interface Output {
  diagnostics: { filename: string; code?: string; message: string; labels: { span: { line: number } }[] }[];
}

/** The config that the package ships for the command in the README. */
export const castsConfig = "node_modules/keyed-types/dist/needless-cast.json";

/** Turns on rules of the plugin, and no other. */
export function oxlintConfig(rules: string[], others: Record<string, string> = {}): Record<string, string> {
  const own = Object.fromEntries(rules.map((rule) => [`keyed-types/${rule}`, "error"]));
  const config = {
    jsPlugins: ["keyed-types/eslint"],
    ignorePatterns: ["node_modules"],
    categories: { correctness: "off" },
    rules: { ...own, ...others },
  };
  return { ".oxlintrc.json": JSON.stringify(config) };
}

/** Runs oxlint in a project. An error of the plugin comes back as a report without a rule. */
export function oxlint(directory: string, files: Record<string, string>, ...words: string[]): Report[] {
  writeFiles(directory, files);
  const bin = join(dirname(require.resolve("oxlint/package.json", { paths: [directory, root] })), "bin/oxlint");
  const { stdout, output } = exec(directory, process.execPath, bin, "--format", "json", ...words);
  if (!stdout.startsWith("{")) throw new Error(`oxlint did not run:\n${output}`);
  return (JSON.parse(stdout) as Output).diagnostics
    .map(({ filename, code = "", message, labels }) => ({
      file: filename,
      line: labels[0]?.span.line ?? 0,
      rule: code.replace(/\((.*)\)/, "/$1"),
      message,
    }))
    .sort((a, b) => a.file.localeCompare(b.file) || a.line - b.line);
}
