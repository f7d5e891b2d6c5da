import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./project";

/** The text of a page from a heading to the next. Nothing if the page has no such heading. */
export function sectionOf(page: string, heading: string): string | undefined {
  const sections = readFileSync(join(root, page), "utf8").split(/^#+ /m);
  return sections.find((section) => section.startsWith(`${heading}\n`));
}
