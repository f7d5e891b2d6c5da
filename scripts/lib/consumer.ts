import { cpSync, mkdirSync, readdirSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import { scratch, writeFiles } from "./files";
import { dist, root } from "./project";
import { succeed } from "./run";

// Projects that use the package as its users do.

/** The command, from the folder of a project. */
export const command = "node_modules/keyed-types/dist/command/index.js";

/** The sources without anything built, outside the checkout. */
export function freshCopy(): string {
  const directory = scratch(tmpdir());
  const generated = /^(node_modules|dist|\.cache|\.git|\.staging-.*|.*\.tgz)$/;
  cpSync(root, directory, { recursive: true, filter: (path) => !generated.test(relative(root, path)) });
  return directory;
}

/** Makes `target` the project's package `name`. */
export function link(directory: string, name: string, target: string): void {
  const path = join(directory, "node_modules", name);
  mkdirSync(dirname(path), { recursive: true });
  symlinkSync(target, path, "junction");
}

/** Lends a project some of this one's installed packages; "" lends all. */
export function lend(directory: string, ...names: string[]): void {
  for (const name of names) link(directory, name, join(root, "node_modules", name));
}

/** Packs what is built, and returns the path of the tarball. */
export function pack(): string {
  const directory = freshCopy();
  cpSync(dist, join(directory, "dist"), { recursive: true });
  succeed(directory, "npm", "pkg", "set", "scripts.build=exit 0");
  succeed(directory, "npm", "pack");
  return join(directory, readdirSync(directory).find((name) => name.endsWith(".tgz")) ?? "no tarball");
}

/** An empty project outside the checkout, with the package installed from a tarball or a git URL. */
export function consumerOf(source: string): string {
  const directory = scratch(tmpdir());
  writeFiles(directory, { "package.json": '{ "private": true }' });
  succeed(directory, "npm", "install", "--save-dev", "--prefer-offline", "--no-audit", "--no-fund", source);
  return directory;
}

/** Makes what was built a project's `keyed-types`. A copy, since a linter or a compiler would follow a link into the checkout. */
export function copyPackage(directory: string): string {
  const copy = join(directory, "node_modules/keyed-types");
  rmSync(copy, { recursive: true, force: true });
  for (const name of ["dist", "package.json"]) cpSync(join(root, name), join(copy, name), { recursive: true });
  return copy;
}

/** A project outside the checkout in which `keyed-types` is what was built, and `typescript` the package named. */
export function linkedProject(typescript?: string): string {
  const directory = scratch(tmpdir());
  writeFiles(directory, { "package.json": '{ "private": true }' });
  copyPackage(directory);
  if (typescript) link(directory, "typescript", join(root, "node_modules", typescript));
  return directory;
}
