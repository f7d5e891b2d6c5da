import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, readdirSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import { scratch, writeFiles } from "../../scripts/lib/files";
import { root } from "../../scripts/lib/project";

export function exec(directory: string, command: string, ...words: string[]) {
  const { status, stdout, stderr, error } = spawnSync(command, words, { cwd: directory, encoding: "utf8" });
  if (error) throw error;
  return { status, stdout, output: stdout + stderr };
}

export function succeed(directory: string, command: string, ...words: string[]) {
  const { status, stdout, output } = exec(directory, command, ...words);
  if (status !== 0) throw new Error(`${command} ${words.join(" ")} failed:\n${output}`);
  return stdout;
}

/** The sources without anything built, outside the checkout. */
export function freshCopy() {
  const directory = scratch(tmpdir());
  const generated = /^(node_modules|dist|\.cache|\.git|\.staging-.*|.*\.tgz)$/;
  cpSync(root, directory, { recursive: true, filter: (path) => !generated.test(relative(root, path)) });
  return directory;
}

/** Lends a project some of this one's installed packages; "" lends all. */
export function lend(directory: string, ...names: string[]) {
  for (const name of names) {
    const link = join(directory, "node_modules", name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(join(root, "node_modules", name), link, "junction");
  }
}

/** Builds and packs a fresh copy, and returns the path of the tarball. */
export function pack() {
  const directory = freshCopy();
  lend(directory, "");
  succeed(directory, "npm", "pack");
  return join(directory, readdirSync(directory).find((name) => name.endsWith(".tgz")) ?? "no tarball");
}

/** An empty project outside the checkout, with the package installed from a tarball or a git URL. */
export function consumerOf(source: string) {
  const directory = scratch(tmpdir());
  writeFiles(directory, { "package.json": '{ "private": true }' });
  succeed(directory, "npm", "install", "--save-dev", "--prefer-offline", "--no-audit", "--no-fund", source);
  return directory;
}
