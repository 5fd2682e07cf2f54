import { resolve } from 'node:path';
import { type Cache, fileDigest, moduleFiles } from '@lemmata/cache';
import type { Diagnostic, Report } from '@lemmata/model';
import type { ModuleGrammar } from '../grammar/module-grammar.js';
import { dependOn, type Project, type Source } from '../project.js';
import type { Sight } from './listed-words.js';

/** A result of a module, with all that the module had learnt by then and all that it did on the way. */
interface Kept<Value> {
  /** The digest of each file that it had read, and of each that it is made of. */
  files: [string, string][];
  code: [string, string][];
  grammar: { digest: string; sight: Sight; fired: string[] } | undefined;
  diagnostics: Diagnostic[];
  value: Value;
}

/** The code that each module had at its first run. Node never loads a module again, so later results are of that code. */
const loadedCode = new Map<string, string>();

const withDigests = (paths: readonly string[]): [string, string][] =>
  paths.map((path) => [path, fileDigest(path)]);

const areUnchanged = (files: readonly [string, string][]): boolean =>
  files.every(([path, digest]) => fileDigest(path) === digest);

/**
 * Keeps the results of one module source: all its items, and the steps that it asks to have remembered. A module
 * learns of the world only through its context, so a result holds while all that it has learnt there does.
 */
export class ModuleMemory {
  /** The project as the module's context sees it. Its files are those that this module has read. */
  readonly project: Project;
  private readonly diagnostics: Diagnostic[] = [];
  /** The digest that each of those files had when the module first read it. */
  private readonly digests = new Map<string, string>();
  /** Nothing if the module's results may depend on more than its context. */
  private code: [string, string][] | undefined;

  constructor(
    private readonly source: Source,
    private readonly whole: Project,
    private readonly grammar: ModuleGrammar | undefined,
    private readonly others: Report,
  ) {
    const onFile = (path: string): void => {
      if (this.isKeeping) this.digests.set(path, fileDigest(path));
    };
    this.project = { ...whole, files: [], onFile };
  }

  readonly report: Report = (diagnostic) => {
    this.diagnostics.push(diagnostic);
    this.others(diagnostic);
  };

  get isKeeping(): boolean {
    return this.code !== undefined;
  }

  /** Call it before the module is loaded. */
  async readCode(): Promise<void> {
    const files = this.cache && (await moduleFiles(this.source.path));
    const code = files && withDigests(files);
    const [key, text] = [resolve(this.source.path), String(code?.map(([, digest]) => digest))];
    if (!loadedCode.has(key)) loadedCode.set(key, text);
    if (loadedCode.get(key) === text) this.code = code;
  }

  /** A kept value that still holds. The module then counts as having done what it did to make it. */
  recall<Value>(step: string | undefined): Value | undefined {
    const kept = this.cache?.read<Kept<Value>>(this.nameOf(step), this.stamp);
    if (!kept || !areUnchanged([...kept.code, ...kept.files])) return undefined;
    const { grammar } = this;
    if (
      kept.grammar &&
      !(kept.grammar.digest === grammar?.digest && grammar.listed.looksAs(kept.grammar.sight))
    )
      return undefined;
    if (kept.grammar) grammar!.recall(kept.grammar.fired);
    dependOn(this.project, ...kept.files.map(([path]) => path));
    kept.diagnostics.forEach(this.report);
    this.cache!.reused.push(step === undefined ? this.source.path : `${this.source.path} (${step})`);
    return kept.value;
  }

  keep(step: string | undefined, value: unknown, firstDiagnostic = 0): void {
    const { code, grammar, diagnostics } = this;
    if (!code || diagnostics.some(({ severity }) => severity === 'error')) return;
    const files = [...this.digests];
    // Of a file that was saved meanwhile, there is no telling which version the module read.
    if (!areUnchanged([...code, ...files])) return;
    const used = grammar?.isUsed
      ? { digest: grammar.digest, sight: grammar.listed.sight(), fired: grammar.fired() }
      : undefined;
    const kept: Kept<unknown> = {
      code,
      files,
      grammar: used,
      diagnostics: diagnostics.slice(firstDiagnostic),
      value,
    };
    this.cache!.write(this.nameOf(step), this.stamp, kept);
  }

  /** The value always goes through JSON, so that a module cannot tell a kept one from a fresh one. */
  remember<Value>(step: string, compute: () => Value): Value {
    // A step may use whatever the module has seen before it, and the listed words change with every edit.
    const mayKeep = (): boolean => this.isKeeping && !this.grammar?.listed.isUsed;
    let json = mayKeep() ? this.recall<string>(step) : undefined;
    if (json === undefined) {
      const firstDiagnostic = this.diagnostics.length;
      json = JSON.stringify([compute()]);
      if (mayKeep()) this.keep(step, json, firstDiagnostic);
    }
    return (JSON.parse(json) as [Value])[0];
  }

  /** Call it at the end, whatever the outcome. */
  close(): void {
    dependOn(this.whole, ...this.project.files);
    this.grammar?.close();
  }

  private get cache(): Cache | undefined {
    return this.whole.cache;
  }

  private nameOf(step: string | undefined): string {
    return JSON.stringify(['module', resolve(this.source.path), step]);
  }

  /** Paths count as they are written, since positions and files are kept so. */
  private get stamp(): string {
    const { path, options, packages = [] } = this.source;
    return JSON.stringify([path, this.whole.folder, options, [...packages], !!this.grammar]);
  }
}
