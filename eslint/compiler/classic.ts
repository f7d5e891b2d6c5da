import { dirname, resolve } from "node:path";
import type ts from "typescript";
import { textOnDisk } from "../lib/disk";
import { kept } from "../lib/memory";
import type { Compiler, Declaration, Project, Source, TypeSymbol } from "./checker";
import { nodeAt } from "./positions";

// TypeScript 5 and 6, which run inside the linter's process.

/** A program is large, and a repository may have many. One that was dropped is built again from its parsed files. */
const programsKept = 6;

export function projectOf(program: ts.Program): Project {
  const checker = program.getTypeChecker();
  return {
    checker: checker,
    resolveName: (name, meaning, location) => checker.resolveName(name, location as ts.Node, meaning, false),
    exportOf: (namespace, name): TypeSymbol | undefined =>
      checker.tryGetMemberInModuleExports(name, namespace as ts.Symbol),
    membersOf: (type) => ((type as ts.Type).isUnion() ? (type as ts.UnionType).types : [type]),
    declarationOf: (declaration) => declaration as Declaration,
  };
}

export function startClassic(typescript: typeof ts): Compiler {
  const configs = new Map<string, ts.ParsedCommandLine>();
  const resolutions = new Map<string, ts.ModuleResolutionCache>();
  /** Each file as it is on disk, once for each way to parse it. */
  const parsed = new Map<string, Map<string, ts.SourceFile | undefined>>();
  /** The programs in order of use, each with the source that it has in place of the disk's. */
  const programs = new Map<string, { program: ts.Program; edited?: Source }>();
  const registry = typescript.createDocumentRegistry();

  function parse(config: string): ts.ParsedCommandLine {
    return kept(configs, config, () => {
      const json: unknown = typescript.readConfigFile(config, textOnDisk).config;
      return typescript.parseJsonConfigFileContent(json, typescript.sys, dirname(config), undefined, config);
    });
  }

  function hostOf(config: string, edited: Source | undefined): ts.CompilerHost {
    const { options } = parse(config);
    const plain = typescript.createCompilerHost(options);
    const settings = registry.getKeyForCompilationSettings(options);
    const cache = kept(resolutions, config, () =>
      typescript.createModuleResolutionCache(dirname(config), (name) => plain.getCanonicalFileName(name), options),
    );
    return {
      ...plain,
      jsDocParsingMode: typescript.JSDocParsingMode.ParseForTypeInfo,
      getCurrentDirectory: () => dirname(config),
      getModuleResolutionCache: () => cache,
      resolveModuleNameLiterals: (names, from, reference, _, file) =>
        names.map((name) => {
          const mode = typescript.getModeForUsageLocation(file, name, options);
          return typescript.resolveModuleName(name.text, from, options, plain, cache, reference, mode);
        }),
      getSourceFile(name, how) {
        if (resolve(name) === edited?.path) return typescript.createSourceFile(name, edited.text, how, true);
        const versions = kept(parsed, resolve(name), () => new Map<string, ts.SourceFile | undefined>());
        const format = typeof how === "object" ? how.impliedNodeFormat : "";
        return kept(versions, `${settings} ${format}`, () => plain.getSourceFile(name, how));
      },
    };
  }

  /** A project that this one refers to is read from its source or its output, whichever an import leads to. */
  function programOf(config: string, source: Source): ts.Program {
    const edited = source.isVirtual || source.text !== textOnDisk(source.path) ? source : undefined;
    const last = programs.get(config);
    const { options, fileNames } = parse(config);
    const rootNames = source.isVirtual ? [...fileNames, source.path] : fileNames;
    const isSame = last?.edited?.path === edited?.path && last?.edited?.text === edited?.text;
    // A virtual file that is left over changes nothing for the others.
    const isCurrent = last && (isSame || (!edited && last.edited?.isVirtual));
    const program = isCurrent
      ? last.program
      : typescript.createProgram({ rootNames, options, host: hostOf(config, edited), oldProgram: last?.program });
    programs.delete(config);
    programs.set(config, isCurrent ? last : { program, edited });
    for (const oldest of [...programs.keys()].slice(0, -programsKept)) programs.delete(oldest);
    return program;
  }

  return {
    filesOf: (config) => parse(config).fileNames,
    open(config, source) {
      const program = programOf(config, source);
      const [project, tree] = [projectOf(program), program.getSourceFile(source.path)];
      return {
        project,
        file: tree && { ...project, nodeOf: (node) => nodeAt(tree, node) },
        filesRead: () => program.getSourceFiles().map(({ fileName }) => fileName),
      };
    },
    forget(files) {
      for (const file of files) parsed.delete(file);
      programs.clear();
    },
    close: () => programs.clear(),
  };
}
