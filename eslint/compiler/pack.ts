import { flags, type Project } from "./checker";

/** Which keys the pack proves in a project. Each level includes the one before. */
export const Pack = { absent: 0, literalKeys: 1, everyKey: 2 } as const;
export type Pack = (typeof Pack)[keyof typeof Pack];

export function packIn(project: Project): Pack {
  const { checker } = project;
  const keyed = project.resolveName("Keyed", flags.namespace);
  if (!keyed || !project.exportOf(keyed, "Proof")) return Pack.absent;
  const addOns = project.exportOf(keyed, "AddOns");
  const isDynamic = addOns && checker.getPropertyOfType(checker.getDeclaredTypeOfSymbol(addOns), "dynamicKeys");
  return isDynamic ? Pack.everyKey : Pack.literalKeys;
}

const loads = /^\s*(?:\/\/\/\s*<reference\s[^>]*|import\s[^;\n]*)(keyed-types[\w./-]*)["']/gm;

/** What a source file, or a copied entry, loads by the look of its text. */
export function packInSource(text: string): Pack {
  if (/\bnamespace Keyed\b/.test(text)) return /\bdynamicKeys: true/.test(text) ? Pack.everyKey : Pack.literalKeys;
  return text.includes("keyed-types")
    ? packNamedBy(Array.from(text.matchAll(loads), ([, name = ""]) => name))
    : Pack.absent;
}

/** What some specifiers load, such as those of a `types` list. */
export function packNamedBy(names: string[]): Pack {
  const own = names.filter((name) => name.includes("keyed-types") && !name.endsWith("/eslint"));
  if (own.length === 0) return Pack.absent;
  return own.some((name) => name.includes("dynamic-keys")) ? Pack.everyKey : Pack.literalKeys;
}
