// A case is some code. What stands between « and » is deleted, what stands between ‹ and › is written, and all else stays.

export interface Case {
  /** One file, or several by their names. */
  code: string | Record<string, string>;
  /** The lines of which the run says that they were not checked, each with why. */
  unchecked?: string[];
  /** The search makes no more programs than this. */
  mostPrograms?: number;
  /** Stands in for an error that depends on the order of the files: it shows in a check of all, in each file whose text matches. */
  failsInWholeCheck?: RegExp;
  /** The first TypeScript that gives this result. */
  from?: string;
}

/** Cases that share a tsconfig. Helpers are replaced in all. */
export interface Group {
  options?: object;
  cases: Record<string, Case | Case["code"]>;
}

export const before = (marked: string) => marked.replace(/‹[^›]*›|[«»]/g, "");
export const after = (marked: string) => marked.replace(/«[^»]*»|[‹›]/g, "");

export function casesOf({ cases }: Group) {
  return Object.entries(cases).map(([name, given], index) => {
    const own = (typeof given === "object" && "code" in given ? given : { code: given }) as Case;
    const files = Object.entries(typeof own.code === "string" ? { "main.ts": own.code } : own.code);
    return { ...own, name, folder: `case-${index}`, files };
  });
}
