import { parseArgs } from "node:util";

export const help = `Usage: keyed-types [options] [paths]

Shows the casts that keyed-types makes needless. Where it is off, shows what turning it on would bring.
A cast goes only if your own TypeScript finds no new error and no changed type without it.

  paths                 Edit only these files and folders.
      --write           Make the edits. Without it nothing is changed.
      --helpers         Also replace calls of your own helpers, such as keysOf(x), by Object.keys(x).
  -p, --project <path>  Look only in this tsconfig and those that it refers to. May be repeated.
                        Without it, every tsconfig at or below this folder is used.
  -h, --help            Show this text.
  -v, --version         Show the version.

Exit code: 0 if it finished, 1 if it stopped and changed nothing, 2 for a wrong option.`;

/** What the user has asked for. */
export interface Options {
  write: boolean;
  helpers: boolean;
  projects: string[];
  paths: string[];
}

export function parseOptions(args: string[]): Options & { help: boolean; version: boolean } {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      write: { type: "boolean", default: false },
      helpers: { type: "boolean", default: false },
      project: { type: "string", short: "p", multiple: true, default: [] },
      help: { type: "boolean", short: "h", default: false },
      version: { type: "boolean", short: "v", default: false },
    },
  });
  const { project, ...flags } = values;
  return { ...flags, projects: project, paths: positionals };
}
