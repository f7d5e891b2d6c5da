import { resolve } from "node:path";
import type { Node } from "../syntax/nodes";
import type { CheckedFile, Checker, Declaration } from "./checker";
import { failureOf, findCompiler, type NativeNode, type Project } from "./native-api";
import { Workspace } from "./native-workspace";

/** By the manifest of each compiler, since the workspaces of a repository may differ in theirs. */
const workspaces = new Map<string, Workspace>();

/**
 * Opens a file in the project's own TypeScript 7, which starts on first use. A string says why that failed.
 * Nothing comes back for a file of no project, which `tsc` does not check either.
 */
export function openNative(filename: string, text: string): CheckedFile | string | undefined {
  const file = resolve(filename);
  const installed = findCompiler(file);
  if (typeof installed === "string") return installed;
  try {
    const workspace = workspaces.get(installed.manifest) ?? new Workspace(installed.start);
    workspaces.set(installed.manifest, workspace);
    const project = workspace.projectOf(file, text);
    return project && checkedFile(project, file);
  } catch (error) {
    workspaces.delete(installed.manifest);
    return failureOf(error);
  }
}

function checkedFile(project: Project, file: string): CheckedFile {
  let source: NativeNode | undefined;
  const resolveName = (name: string, location: object, meaning: number): unknown =>
    project.checker.resolveName(name, meaning, location);
  return {
    checker: Object.create(project.checker, { resolveName: { value: resolveName } }) as Checker,
    nodeOf: (node) => (source ??= project.program.getSourceFile(file)) && nodeAt(source, node),
    symbolsAt: (offsets) => project.checker.getSymbolAtPosition(file, offsets),
    declarationOf: (handle) => (handle as { resolve(project: Project): Declaration | undefined }).resolve(project),
  };
}

/** The innermost node of the compiler's tree that spans the same text. Both count UTF-16 units. */
function nodeAt(source: NativeNode, { range: [start, end] }: Node): NativeNode | undefined {
  let found: NativeNode | undefined;
  for (let node: NativeNode | undefined = source; node;) {
    if (node.end === end && node.getStart(source) === start) found = node;
    node = node.forEachChild((child) => (child.end >= end && child.getStart(source) <= start ? child : undefined));
  }
  return found;
}
