import { relative } from "node:path";
import type { Config } from "../../scripts/lib/compilation";
import { diagnose, strict, type Version } from "../../scripts/lib/compilers";
import { scratch, writeFiles } from "../../scripts/lib/files";

/** The errors of a project, each as `file:line code message`. */
export function errorsIn(version: Version, directory: string, config: Config) {
  return diagnose(version, directory, config).map(
    ({ file, line, code, message }) => `${file && relative(directory, file)}:${line} ${code} ${message}`,
  );
}

/** The errors of some source texts, compiled after some declaration files. */
export function errorsOf(
  version: Version,
  declarations: string[],
  sources: Record<string, string>,
  options = {},
  directory = scratch(),
) {
  writeFiles(directory, sources);
  return errorsIn(version, directory, {
    compilerOptions: { ...strict, skipDefaultLibCheck: true, ...options },
    files: [...declarations, ...Object.keys(sources)],
  });
}
