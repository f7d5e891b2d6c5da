#!/usr/bin/env node
import { realpathSync } from "node:fs";
import { version } from "../shared/lib";
import { help, parseOptions, type Options } from "./options";
import { isOnAnywhere, lastLineOfPreview, lastLineOfWrite, linesOf } from "./report";
import type { Request } from "./run";
import { Stop } from "./stop";
import { find } from "./thread";
import { changedAmong, writeAll } from "./write";

const print = (lines: string[]): void => lines.forEach((line) => console.log(line));

async function run(request: Request): Promise<void> {
  const findings = await find(request);
  if (!request.write) return print([...linesOf(findings, false), lastLineOfPreview(findings)]);
  if (!isOnAnywhere(findings)) {
    print(linesOf(findings, false));
    throw new Stop("It is off in every tsconfig here. Turn it on first: --write never does.");
  }

  // The other edits were checked only together with those of a file that has changed since.
  const changed = changedAmong(findings.rewrites);
  if (changed.length > 0) return run({ ...request, changed: [...request.changed, ...changed] });
  writeAll(findings.rewrites);
  print([...linesOf(findings, true), lastLineOfWrite(findings)]);
}

function fail(exitCode: number, message: string): void {
  console.error(`keyed-types: ${message}`);
  process.exitCode = exitCode;
}

function start(options: Options): void {
  run({ ...options, folder: realpathSync(process.cwd()), changed: [] }).catch((error: unknown) => {
    if (!(error instanceof Stop)) throw error;
    fail(1, `${error.message} Nothing was changed.`);
  });
}

try {
  const options = parseOptions(process.argv.slice(2));
  if (options.help) console.log(help);
  else if (options.version) console.log(version);
  else start(options);
} catch (error) {
  fail(2, `${(error as Error).message}\nSee keyed-types --help.`);
}
