import { dirname, resolve } from "node:path";
import type ts from "typescript";
import { getOrInsert, keepLatest, textOnDisk } from "../lib";
import { diagnosticOf, fromClassic, plainHost } from "./classic-program";
import { asking, projectsKeptOpen, refuseBadConfig, type Compiler, type Source, type Texts } from "./program";

// TypeScript 5 and 6, which run inside this process.

interface Open {
  program: ts.Program;
  resolutions: ts.ModuleResolutionCache;
  /** The source that the program has in place of the disk's. */
  edited?: Source;
}

export function startClassic(typescript: typeof ts): Compiler {
  const configs = new Map<string, ts.ParsedCommandLine>();
  const opened = new Map<string, Open>();
  /** The files of the open projects as they are on disk, each once for each way to parse it. */
  const parsed = new Map<string, Map<string, ts.SourceFile | undefined>>();
  const registry = typescript.createDocumentRegistry();

  function parse(config: string): ts.ParsedCommandLine {
    const json: unknown = typescript.readConfigFile(config, textOnDisk).config;
    const read = asking(() =>
      typescript.parseJsonConfigFileContent(json, typescript.sys, dirname(config), undefined, config),
    );
    configs.set(config, read);
    return read;
  }

  /** A program keeps its host alive. So the host is made apart from `build`, where its closures would hold the last program. */
  function hostFor(config: string, options: ts.CompilerOptions, texts: Texts): ts.CompilerHost {
    const plain = plainHost(typescript, options);
    const settings = registry.getKeyForCompilationSettings(options);
    return {
      ...plain,
      getCurrentDirectory: () => dirname(config),
      getSourceFile(name, how) {
        const text = texts[resolve(name)];
        if (text !== undefined) return typescript.createSourceFile(name, text, how, true);
        const versions = getOrInsert(parsed, resolve(name), () => new Map<string, ts.SourceFile | undefined>());
        const format = typeof how === "object" ? how.impliedNodeFormat : "";
        return getOrInsert(versions, `${settings} ${format}`, () => plain.getSourceFile(name, how));
      },
    };
  }

  /** The same host, with resolutions that outlast one program. */
  function resolving(
    host: ts.CompilerHost,
    options: ts.CompilerOptions,
    resolutions: ts.ModuleResolutionCache,
  ): ts.CompilerHost {
    return {
      ...host,
      getModuleResolutionCache: () => resolutions,
      resolveModuleNameLiterals: (names, from, reference, _, file) =>
        names.map((name) => {
          const mode = typescript.getModeForUsageLocation(file, name, options);
          return typescript.resolveModuleName(name.text, from, options, host, resolutions, reference, mode);
        }),
    };
  }

  function resolutionsFor(config: string, options: ts.CompilerOptions): ts.ModuleResolutionCache {
    const plain = typescript.createCompilerHost(options);
    return typescript.createModuleResolutionCache(dirname(config), (name) => plain.getCanonicalFileName(name), options);
  }

  /** A project that this one refers to is read from its source or its output, whichever an import leads to. */
  function build(config: string, edited: Source | undefined, last: Open | undefined): Open {
    const { options, fileNames } = configs.get(config) ?? parse(config);
    const resolutions = last?.resolutions ?? resolutionsFor(config, options);
    const host = resolving(
      hostFor(config, options, edited ? { [edited.path]: edited.text } : {}),
      options,
      resolutions,
    );
    const rootNames = edited?.isVirtual ? [...fileNames, edited.path] : fileNames;
    const program = asking(() => typescript.createProgram({ rootNames, options, host, oldProgram: last?.program }));
    return { program, resolutions, edited };
  }

  function keepParsedOf(programs: ts.Program[]): void {
    for (const path of parsed.keys()) if (!programs.some((each) => each.getSourceFile(path))) parsed.delete(path);
  }

  function programOf(config: string, source: Source): ts.Program {
    const edited = source.isVirtual || source.text !== textOnDisk(source.path) ? source : undefined;
    const last = opened.get(config);
    const isSame = last?.edited?.path === edited?.path && last?.edited?.text === edited?.text;
    // A virtual file that is left over changes nothing for the others.
    const open = last && (isSame || (!edited && last.edited?.isVirtual)) ? last : build(config, edited, last);
    if (keepLatest(opened, config, open, projectsKeptOpen).length > 0)
      keepParsedOf(Array.from(opened.values(), ({ program }) => program));
    return open.program;
  }

  return {
    filesOf: (config) => parse(config).fileNames,
    open: (config, source) => fromClassic(typescript, programOf(config, source)),
    openAlone(config, added) {
      const { options, fileNames, projectReferences, errors } = parse(config);
      refuseBadConfig(errors.map((error) => diagnosticOf(typescript, error)));
      const host = hostFor(config, options, added);
      const rootNames = [...fileNames, ...Object.keys(added)];
      const program = asking(() => typescript.createProgram({ rootNames, options, projectReferences, host }));
      keepParsedOf([program]);
      return fromClassic(typescript, program);
    },
    forget(files) {
      for (const file of files) parsed.delete(file);
      opened.clear();
    },
    close: () => opened.clear(),
  };
}
