import ts from 'typescript';
import { inProject } from '../paths.js';

const API_MODULES = ['touchpath/engine', 'touchpath/testing'] as const;
export type ApiModule = (typeof API_MODULES)[number];

export interface Declarations {
  readonly checker: ts.TypeChecker;
  /** The entry file of each module. */
  readonly entries: ReadonlyMap<ApiModule, ts.SourceFile>;
}

const OPTIONS: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ES2024,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  lib: ['lib.es2024.d.ts'],
  types: [],
  declaration: true,
  emitDeclarationOnly: true,
  // The type check is a step of its own.
  noCheck: true,
};

/** The source file that tsconfig.json gives for each module. */
export function entryFiles(): Map<ApiModule, string> {
  const { config } = ts.readConfigFile(inProject('tsconfig.json'), ts.sys.readFile);
  return new Map(API_MODULES.map((name) => [name, inProject(config.compilerOptions.paths[name][0])]));
}

/** Compiles the modules to declarations in memory, where every type is written out and no body is left. */
export function compileDeclarations(files: ReadonlyMap<ApiModule, string>): Declarations {
  const emitted = new Map<string, string>();
  const sources = ts.createProgram([...files.values()], OPTIONS);
  sources.emit(undefined, (file, text) => emitted.set(file, text));

  const host = ts.createCompilerHost(OPTIONS, true);
  const { getSourceFile } = host;
  host.readFile = (file) => emitted.get(file) ?? ts.sys.readFile(file);
  // With the sources hidden, an import finds the declaration that stands beside one.
  host.fileExists = (file) => emitted.has(file) || (!/(?<!\.d)\.ts$/.test(file) && ts.sys.fileExists(file));
  host.getSourceFile = (file, ...rest) =>
    emitted.has(file) ? getSourceFile(file, ...rest) : sources.getSourceFile(file);

  const declarationOf = (file: string): string => file.replaceAll('\\', '/').replace(/\.ts$/, '.d.ts');
  const program = ts.createProgram([...files.values()].map(declarationOf), OPTIONS, host);
  const entries = [...files].map(([name, file]): [ApiModule, ts.SourceFile] => {
    const entry = program.getSourceFile(declarationOf(file));
    if (!entry) throw new Error(`${name} has no declarations: ${file} is missing or does not compile.`);
    return [name, entry];
  });
  return { checker: program.getTypeChecker(), entries: new Map(entries) };
}
