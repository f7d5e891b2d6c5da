import { configOf, copyOf } from "../corpus/packages";
import { packageOf, strict, type Version } from "../lib/compilers";
import { command, linkedProject } from "../lib/consumer";
import { writeFiles } from "../lib/files";
import { exec } from "../lib/run";
import { setUps } from "../lib/set-ups";
import { table } from "../lib/table";
import { alternate, type Settings } from "./measure";
import { peakMbOf } from "./memory";
import { median } from "./statistics";

const mostRunsOfTsc = (version: Version): number => (version < "7" ? 3 : 4);
const mostMemoryOfTsc = 2;
/** For ten times the files or the components. */
const mostGrowth = 12;
/** For three dozen casts that must stay. */
const mostForNeededCasts = 2;

const shop = `export type Size = "s" | "m" | "l";
export declare const stock: Record<Size, number>;
export declare function order(size: Size, count?: number): void;`;

/** About 50 lines of ordinary code, with two casts that are needed. Every fifth module has casts that can go. */
function moduleOf(index: number): string {
  const functions = Array.from(
    { length: 8 },
    (_, each) => `export function total${each}(rows: Row[], input: Row) {
  const byName = new Map(rows.map((row) => [row.name, row] as const));
  const kept = rows.filter((row) => row.tags.includes("new")).map(({ name, count }) => ({ name, twice: count * ${each} }));
  return Promise.all(kept.map(async ({ name }) => (byName.get(name)?.count ?? 0) + stock[input.size]));
}`,
  );
  return [
    'import { order, stock, type Size } from "./shop";',
    "interface Row { name: string; count: number; size: Size; tags: string[] }",
    ...functions,
    "export const named = (input: unknown) => (input as Row[]).find(({ name }) => name)!.name;",
    index % 5 === 0 ? "(Object.keys(stock) as Size[]).forEach((key) => order(key as Size));" : 'order("s");',
  ].join("\n");
}

/** Half of them fail in their own statement, and half only in another file. */
function neededCasts(count: number): Record<string, string> {
  const head = 'import { order, stock, type Size } from "./shop";\n';
  const files = Array.from({ length: count / 2 }, (_, index) => [
    [`src/near${index}.ts`, `${head}for (const row of Object.entries(stock) as [Size, number][]) order(...row);`],
    [`src/far${index}.ts`, `${head}export const rows = Object.entries(stock) as [Size, number][];`],
    [`src/user${index}.ts`, `${head}import { rows } from "./far${index}";\nfor (const row of rows) order(...row);`],
  ]);
  return Object.fromEntries(files.flat()) as Record<string, string>;
}

function generated(version: Version, count: number, extension = "ts", more: Record<string, string> = {}): string {
  const directory = linkedProject(packageOf(version));
  const compilerOptions = {
    ...strict,
    lib: ["es2023", "dom"],
    skipLibCheck: true,
    types: ["keyed-types", "keyed-types/plain-arrays"],
  };
  writeFiles(directory, { "tsconfig.json": JSON.stringify({ compilerOptions }), "src/shop.ts": shop, ...more });
  for (let index = 0; index < count; index++) {
    const code = moduleOf(index);
    const text = extension === "ts" ? code : `<script lang="ts">\n${code}\n</script>\n<template><p /></template>`;
    writeFiles(directory, { [`src/module${index}.${extension}`]: text });
  }
  return directory;
}

function real(version: Version, name: string): string {
  const directory = copyOf(name, version);
  writeFiles(directory, {
    "tsconfig.json": JSON.stringify({ ...configOf(name, setUps["plain arrays"]), include: ["src"] }),
  });
  return directory;
}

const runs = { tsc: ["node_modules/typescript/bin/tsc", "-p", "."], preview: [command] };

function secondsOf(directory: string, words: string[]): number {
  const start = performance.now();
  const { output } = exec(directory, process.execPath, ...words);
  if (words === runs.preview && !/can go\.[^]*Nothing was changed/.test(output))
    throw new Error(`The preview failed:\n${output}`);
  return (performance.now() - start) / 1000;
}

/** A preview of the command against the project's own `tsc`, on real and on generated projects. */
export async function benchCommand({ compilers, rounds, miss }: Settings): Promise<void> {
  const columns = ["TypeScript", "project", "tsc, s", "preview, s", "runs of tsc", "tsc, MB", "preview, MB"];
  const row = table("A preview of the command", columns);
  for (const version of compilers) {
    async function measure(name: string, directory: string, isAgainstTsc = true): Promise<number> {
      const tried = isAgainstTsc ? [runs.preview, runs.tsc] : [runs.preview];
      const times = alternate(tried, rounds, (words) => secondsOf(directory, words));
      const [preview = NaN, tsc = NaN] = [...times.values()].map(median);
      if (!isAgainstTsc) return (row(version, name, "", preview.toFixed(1), "", "", ""), preview);

      const [tscMb, previewMb] = [await peakMbOf(directory, runs.tsc), await peakMbOf(directory, runs.preview)];
      row(version, name, ...[tsc, preview, preview / tsc].map((figure) => figure.toFixed(1)), tscMb, previewMb);
      if (preview / tsc > mostRunsOfTsc(version))
        miss(`${name} on ${version}: a preview takes ${(preview / tsc).toFixed(1)} runs of tsc`);
      if (previewMb / tscMb > mostMemoryOfTsc)
        miss(`${name} on ${version}: a preview takes ${(previewMb / tscMb).toFixed(1)} times the memory of tsc`);
      return preview;
    }
    function compare(what: string, ratio: number, most: number): void {
      if (ratio > most) miss(`${what} on ${version} take ${ratio.toFixed(1)} times as long`);
    }

    for (const name of ["@apollo/federation-internals", "zod"]) await measure(name, real(version, name));
    const few = await measure("30 files", generated(version, 30), false);
    const many = await measure("300 files", generated(version, 300));
    compare("Ten times the files", many / few, mostGrowth);
    const needed = await measure(
      "300 files, 36 casts that must stay",
      generated(version, 300, "ts", neededCasts(36)),
      false,
    );
    compare("36 casts that must stay", needed / many, mostForNeededCasts);
    const fewComponents = await measure("30 components", generated(version, 30, "vue"), false);
    const manyComponents = await measure("300 components", generated(version, 300, "vue"), false);
    compare("Ten times the components", manyComponents / fewComponents, mostGrowth);
  }
}
