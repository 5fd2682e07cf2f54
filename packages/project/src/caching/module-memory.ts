import { statSync } from 'node:fs';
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

/**
 * Keeps the results of one module source: all its items, and the steps that it asks to have remembered. A module
 * learns of the world only through its context, so a result holds while all that it has learnt there does.
 */
export class ModuleMemory {
  /** The project as the module's context sees it. Its files are those that this module has read. */
  readonly project: Project;
  private readonly diagnostics: Diagnostic[] = [];
  private readonly started = Date.now();
  /** Nothing if the module's results may depend on more than its context. */
  private code: [string, string][] | undefined;

  constructor(
    private readonly source: Source,
    private readonly whole: Project,
    private readonly grammar: ModuleGrammar | undefined,
    private readonly others: Report,
  ) {
    this.project = { ...whole, files: [] };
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
    if (!kept || ![...kept.code, ...kept.files].every(([path, digest]) => fileDigest(path) === digest))
      return undefined;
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
    const files = withDigests(this.project.files);
    if ([...code, ...files].some(([path]) => this.isSavedSinceStart(path))) return;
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

  /** The module may then have read the file as it was before. */
  private isSavedSinceStart(path: string): boolean {
    return (statSync(path, { throwIfNoEntry: false })?.ctimeMs ?? 0) > this.started + 1;
  }
}
