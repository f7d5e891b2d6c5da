import type { Range } from "../compiler";

// Changes to a text, and the way from an offset before them to the same place after them.

export interface Edit {
  range: Range;
  text: string;
}

/** The edits of one text. No two of them overlap. */
export class Edits {
  readonly list: Edit[];

  constructor(edits: Edit[]) {
    this.list = edits.toSorted((a, b) => a.range[0] - b.range[0]);
  }

  applyTo(text: string): string {
    let [result, copied] = ["", 0];
    for (const { range, text: replacement } of this.list) {
      result += text.slice(copied, range[0]) + replacement;
      copied = range[1];
    }
    return result + text.slice(copied);
  }

  /** Where an offset is afterwards, unless an edit has deleted it. */
  after(offset: number): number {
    let shift = 0;
    for (const { range, text } of this.list) {
      if (offset <= range[0]) break;
      shift += text.length - (range[1] - range[0]);
    }
    return offset + shift;
  }

  /** Where an offset of the edited text was before. */
  before(offset: number): number {
    let shift = 0;
    for (const { range, text } of this.list) {
      if (offset - shift < range[0] + text.length) return Math.min(offset - shift, range[0]);
      shift += text.length - (range[1] - range[0]);
    }
    return offset - shift;
  }
}

/** A string is matched so that the `//` in `"https://…"` is not. */
const stringOrComment = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|`(?:\\.|[^`\\])*`|(\/\/.*(?:\r?\n)?|\/\*[^]*?\*\/)/g;

/** The comments in a part of a type or of an import. A line comment comes with its line break. */
export function commentsIn(text: string, [start, end]: Range): string[] {
  return Array.from(text.slice(start, end).matchAll(stringOrComment)).flatMap(([, comment]) => comment ?? []);
}

/** The comments in a range, to stand before some code. */
export function leadingComments(text: string, range: Range): string {
  return commentsIn(text, range)
    .map((comment) => (comment.endsWith("\n") ? comment : `${comment} `))
    .join("");
}

/** The same, to stand after some code. */
export function trailingComments(text: string, range: Range): string {
  return commentsIn(text, range)
    .map((comment) => ` ${comment}`)
    .join("");
}

const trivia = /(?:\s|\/\/.*|\/\*[^]*?\*\/)*/y;

/** Where the next token starts. */
export function afterTrivia(text: string, offset: number): number {
  trivia.lastIndex = offset;
  return offset + (trivia.exec(text)?.[0].length ?? 0);
}
