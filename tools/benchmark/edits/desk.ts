import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, cpSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { run } from '../../support/run.js';
import { ROOT } from '../../support/script.js';
import { metered } from '../usage.js';

export type Cost = ReturnType<ReturnType<typeof metered>['read']>;

const ENV = { LEMMATA_CACHE: '', CI: '1' };

/** A linguist's copy of the Czech sources, with one version of the command. Each step is a process of its own. */
export class Desk {
  private readonly sources: string;

  constructor(
    private readonly folder: string,
    checkout: string,
    private readonly command: string[],
  ) {
    this.sources = path.join(folder, 'lexicons/cs');
    const filter = (file: string): boolean => !path.basename(file).startsWith('.');
    cpSync(path.join(checkout, 'lexicons/cs'), this.sources, { recursive: true, filter });
    symlinkSync(path.join(ROOT, 'node_modules'), path.join(folder, 'node_modules'));
    writeFileSync(path.join(folder, 'package.json'), '{ "type": "module" }');
  }

  addNoun(lemma: string): void {
    appendFileSync(path.join(this.sources, 'words/nouns.mm'), `\n@ Lexicon\nžena "${lemma}"\n`);
  }

  /** Gives the feminine locative plural a second ending. */
  changeEnding(): void {
    const file = path.join(this.sources, 'grammar/nouns.mm');
    const text = readFileSync(file, 'utf8');
    assert.ok(text.includes('"ách"'), `${file} no longer has the ending that this benchmark changes.`);
    writeFileSync(file, text.replace('"ách"', '"ách"|"ach"'));
  }

  build(...options: string[]): Cost & { file: Buffer } {
    const usage = this.time(['build', '--lang', 'cs', ...options]);
    return { ...usage, file: readFileSync(path.join(this.folder, 'dist/lexicons/cs/cs.lex')) };
  }

  /** It fails unless the word is explained. */
  explain(word: string): Cost {
    return this.time(['explain', '--lang', 'cs', word]);
  }

  /** Seconds until the workbench gives its address, and until it has proposed entries for the text's unknown word. */
  async workbench(unknown: string): Promise<{ address: number; proposals: number }> {
    writeFileSync(path.join(this.folder, 'text.txt'), `Viděl jsem ${unknown} na střeše.\n`);
    const [program, ...args] = [...this.command, 'workbench', '--lang', 'cs', 'text.txt', '--no-open'];
    const started = performance.now();
    const elapsed = (): number => (performance.now() - started) / 1000;
    const env = { ...process.env, ...ENV };
    const child = spawn(program, args, { cwd: this.folder, env, stdio: ['ignore', 'pipe', 'ignore'] });
    const closed = once(child, 'close');
    try {
      for await (const url of createInterface(child.stdout)) {
        const address = elapsed();
        const ask = async (action: string, input: object): Promise<unknown> => {
          const request = {
            method: 'POST',
            headers: { 'Content-Type': 'application/json' },
            body: JSON.stringify(input),
          };
          return (await fetch(new URL(`/api/${action}`, url), request)).json();
        };
        await ask('start', {});
        const proposals = await ask('propose', { word: unknown });
        assert.ok(Array.isArray(proposals) && proposals.length > 0, 'The workbench proposed nothing.');
        return { address, proposals: elapsed() };
      }
      throw new Error('The workbench ended without an address.');
    } finally {
      child.kill();
      await closed;
    }
  }

  private time(args: string[]): Cost {
    const meter = metered([...this.command, ...args], this.folder);
    run(meter.command, { cwd: this.folder, env: ENV });
    return meter.read();
  }
}
