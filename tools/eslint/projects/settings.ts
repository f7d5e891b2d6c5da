import { resolve } from "node:path";
import { foldersFrom, isFile } from "../../shared/lib";
import { configAt } from "../../shared/projects/config-file";

export const configsSetting = '`settings["keyed-types"].configs`';

/** The configs that the linter's settings name. A path counts from where the linter runs, or from a folder above. */
export function namedConfigs(settings: Record<string, unknown> | undefined, cwd: string): string[] {
  const own: unknown = settings?.["keyed-types"] ?? {};
  const { configs = [], ...others } = own as { configs?: unknown };
  const paths: unknown[] = [configs].flat();
  if (typeof own !== "object" || Object.keys(others).length > 0 || !paths.every((path) => typeof path === "string")) {
    throw new Error(
      `The setting "keyed-types" must look like { "configs": ["tsconfig.app.json"] }, not ${JSON.stringify(own)}.`,
    );
  }
  return paths.map((path) => {
    const found = foldersFrom(cwd)
      .map((folder) => configAt(resolve(folder, path)))
      .find(isFile);
    if (!found) throw new Error(`${configsSetting} names ${path}, which is not found from ${cwd}.`);
    return found;
  });
}
