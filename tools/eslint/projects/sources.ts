import { basename, extname, resolve } from "node:path";
import type { Source } from "../../shared/compiler";
import { isFile, textOnDisk } from "../../shared/lib";
import { asModule, partsOf, scriptsIn, virtualName, type Script } from "../../shared/projects/components";

// Turns what a linter hands over into a file that a compiler can read, with every offset in its place.

export interface Prepared extends Source {
  isComponent: boolean;
  isJavaScript: boolean;
  /** For a component, all but its scripts. */
  template?: string;
}

/** One script first, and then the others of its file, whose names it may use. */
function withOthers(text: string, onDisk: Script[]): string {
  const others = onDisk.filter((script) => script.text.trim() !== text.trim());
  // If no script on disk is this one, it has been edited, and one of them is its old text.
  return [text, ...(others.length < onDisk.length ? others : []).map((script) => script.text)].join("\n;");
}

/**
 * The two names differ for a block that a processor has cut out. `isScriptOnly` is for oxlint, which hands over one script
 * of a component at a time. ESLint hands over all of the file.
 */
export function prepare(filename: string, physicalFilename: string, text: string, isScriptOnly: boolean): Prepared {
  const [path, physical] = [resolve(filename), resolve(physicalFilename)];
  if (/\.[cm]?[jt]sx?$/.test(path)) {
    const isVirtual = path !== physical || !isFile(path);
    const name = path === physical ? path : `${physical}.${basename(path)}`;
    return {
      path: isVirtual ? virtualName(name, extname(path)) : path,
      text,
      isVirtual,
      isComponent: false,
      isJavaScript: /jsx?$/.test(path),
    };
  }
  const whole = isScriptOnly ? (textOnDisk(physical) ?? "") : text;
  const parts = partsOf(physical, whole);
  const code = isScriptOnly ? asModule(withOthers(text, scriptsIn(physical, whole))) : parts.text;
  return { ...parts, text: code, isVirtual: true, isComponent: true };
}
