import { resolve } from "node:path";
import type { Node } from "../syntax/nodes";
import type { CheckedFile, Checker, Declaration } from "./checker";
import {
  failureOf,
  findCompiler,
  textOnDisk,
  type Compiler,
  type NativeNode,
  type Project,
  type Snapshot,
} from "./native-api";

/** One running compiler, and the one file that is open in it. */
class Session {
  private open?: { file: string; text: string; isEdited: boolean; snapshot: Snapshot };
  private readonly seen = new Set<string>();
  private usedAt = Date.now();

  constructor(private compiler: Compiler) {}

  projectOf(file: string, text: string): Project | undefined {
    const previous = this.open;
    // An editor keeps the linter running while files change, and nothing tells a rule which.
    const wasIdle = Date.now() - this.usedAt > 1000;
    if (previous?.file !== file || previous.text !== text || wasIdle) {
      const isEdited = text !== textOnDisk(file);
      const changed = [...(previous?.isEdited ? [previous.file] : []), ...(isEdited ? [file] : [])];
      const snapshot = this.compiler.update({
        openFiles: [file],
        closeFiles: previous && previous.file !== file ? [previous.file] : [],
        edited: isEdited ? { [file]: text } : {},
        stale: this.seen.has(file) ? { invalidateAll: true } : { changed },
      });
      previous?.snapshot.dispose();
      this.open = { file, text, isEdited, snapshot };
      this.seen.add(file);
    }
    this.usedAt = Date.now();
    return this.open?.snapshot.getDefaultProjectForFile(file);
  }
}

/** By the manifest of each compiler, since the workspaces of a repository may differ in theirs. */
const sessions = new Map<string, Session>();

/** Opens a file in the project's own TypeScript 7, which starts on first use. A string says why that failed. */
export function openNative(filename: string, text: string): CheckedFile | string {
  const file = resolve(filename);
  const installed = findCompiler(file);
  if (typeof installed === "string") return installed;
  try {
    const session = sessions.get(installed.manifest) ?? new Session(installed.start());
    sessions.set(installed.manifest, session);
    const project = session.projectOf(file, text);
    const source = project?.program.getSourceFile(file);
    if (!project || !source) return `TypeScript 7 has no project for ${file}. Add it to a tsconfig.json.`;
    return checkedFile(project, source);
  } catch (error) {
    sessions.delete(installed.manifest);
    return failureOf(error);
  }
}

function checkedFile(project: Project, source: NativeNode): CheckedFile {
  const resolveName = (name: string, location: object, meaning: number): unknown =>
    project.checker.resolveName(name, meaning, location);
  return {
    checker: Object.create(project.checker, { resolveName: { value: resolveName } }) as Checker,
    nodeOf: (node) => nodeAt(source, node),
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
