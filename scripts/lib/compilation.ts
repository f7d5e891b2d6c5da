// What goes into a compiler, and what comes out.

export interface Config {
  compilerOptions: Record<string, unknown>;
  files?: string[];
  include?: string[];
  exclude?: string[];
}

export interface Diagnostic {
  /** An absolute path, or "" for a complaint about the whole project. */
  file: string;
  line: number;
  column: number;
  code: string;
  message: string;
}
