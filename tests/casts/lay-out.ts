import { strict } from "../../scripts/lib/compilers";
import { before, casesOf, type Group } from "./cases/case";
import { prelude } from "./cases/keyed-casts";

export function configOf({ options }: Group) {
  const types = ["keyed-types", "keyed-types/plain-arrays"];
  return {
    compilerOptions: { ...strict, lib: ["esnext"], skipLibCheck: true, moduleDetection: "force", types, ...options },
  };
}

/** The files of one case, with the names that all cases may use. */
export function filesOf(group: Group, cases: ReturnType<typeof casesOf>) {
  const own = cases.flatMap(({ folder, files }) =>
    files.map(([name, text]) => [`${folder}/${name}`, before(text)] as const),
  );
  return { ...Object.fromEntries(own), "prelude.d.ts": prelude, "tsconfig.json": JSON.stringify(configOf(group)) };
}
