import { dirname, resolve } from "node:path";
import type ts from "typescript";
import { getOrInsert, keepLatest, textOnDisk } from "../lib";
import {
  askedOnce,
  asking,
  projectsKeptOpen,
  type Program,
  type Compiler,
  type Declaration,
  type Source,
} from "./program";

// TypeScript 5 and 6, which run inside the linter's process.

export function fromClassic(program: ts.Program): Program {
  const checker = askedOnce(asking(() => program.getTypeChecker()));
  return {
    checker,
    treeOf: (path) => program.getSourceFile(path),
    resolveName: (name, meaning, location) => checker.resolveName(name, location, meaning, false),
    exportOf: (namespace, name) => checker.tryGetMemberInModuleExports(name, namespace as ts.Symbol),
    membersOf: (type) => ((type as ts.Type).isUnion() ? (type as ts.UnionType).types : [type]),
    declarationOf: (declaration) => declaration as Declaration,
    filesRead: () => program.getSourceFiles().map(({ fileName }) => fileName),
    options: () => program.getCompilerOptions(),
    errorsIn: (path) =>
      asking(() => program.getSemanticDiagnostics(program.getSourceFile(path))).map(({ start = 0, messageText }) => ({
        at: start,
        text: JSON.stringify(messageText, ["messageText", "next"]),
      })),
  };
}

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
  function hostFor(
    config: string,
    options: ts.CompilerOptions,
    resolutions: ts.ModuleResolutionCache,
    edited?: Source,
  ): ts.CompilerHost {
    const plain = typescript.createCompilerHost(options);
    const settings = registry.getKeyForCompilationSettings(options);
    return {
      ...plain,
      jsDocParsingMode: typescript.JSDocParsingMode.ParseForTypeInfo,
      getCurrentDirectory: () => dirname(config),
      getModuleResolutionCache: () => resolutions,
      resolveModuleNameLiterals: (names, from, reference, _, file) =>
        names.map((name) => {
          const mode = typescript.getModeForUsageLocation(file, name, options);
          return typescript.resolveModuleName(name.text, from, options, plain, resolutions, reference, mode);
        }),
      getSourceFile(name, how) {
        if (resolve(name) === edited?.path) return typescript.createSourceFile(name, edited.text, how, true);
        const versions = getOrInsert(parsed, resolve(name), () => new Map<string, ts.SourceFile | undefined>());
        const format = typeof how === "object" ? how.impliedNodeFormat : "";
        return getOrInsert(versions, `${settings} ${format}`, () => plain.getSourceFile(name, how));
      },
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
    const host = hostFor(config, options, resolutions, edited);
    const rootNames = edited?.isVirtual ? [...fileNames, edited.path] : fileNames;
    const program = asking(() => typescript.createProgram({ rootNames, options, host, oldProgram: last?.program }));
    return { program, resolutions, edited };
  }

  function programOf(config: string, source: Source): ts.Program {
    const edited = source.isVirtual || source.text !== textOnDisk(source.path) ? source : undefined;
    const last = opened.get(config);
    const isSame = last?.edited?.path === edited?.path && last?.edited?.text === edited?.text;
    // A virtual file that is left over changes nothing for the others.
    const open = last && (isSame || (!edited && last.edited?.isVirtual)) ? last : build(config, edited, last);
    if (keepLatest(opened, config, open, projectsKeptOpen).length > 0) {
      const programs = Array.from(opened.values(), ({ program }) => program);
      for (const path of parsed.keys()) if (!programs.some((each) => each.getSourceFile(path))) parsed.delete(path);
    }
    return open.program;
  }

  return {
    filesOf: (config) => parse(config).fileNames,
    open: (config, source) => fromClassic(programOf(config, source)),
    forget(files) {
      for (const file of files) parsed.delete(file);
      opened.clear();
    },
    close: () => opened.clear(),
  };
}
