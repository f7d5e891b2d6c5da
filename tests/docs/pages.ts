// The pages of the manual, and the blocks of code in them.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../scripts/lib/project";

export const filesIn = (folder: string, name: RegExp) =>
  readdirSync(join(root, folder), { recursive: true, encoding: "utf8" })
    .filter((file) => name.test(file))
    .map((file) => join(folder, file));
export const textOf = (page: string) => readFileSync(join(root, page), "utf8");
export const pages = ["README.md", ...filesIn("docs", /\.md$/)];

export const blocks = pages.flatMap((page) =>
  [...textOf(page).matchAll(/^```(.*)\n([^]*?)^```$/gm)].map(({ 1: fence = "", 2: code = "", index }) => ({
    name: `${page}:${textOf(page).slice(0, index).split("\n").length}`,
    page,
    fence,
    code,
  })),
);

/** The code of the first block that holds a text. */
export const blockWith = (text: string) => blocks.find(({ code }) => code.includes(text))?.code ?? "";
