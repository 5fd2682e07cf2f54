// npm run benchmark -- [--only polish,czech,english] [--runs 3] [--quick]
// Times the calls that applications make, on real text and from a cold start. It prints the tables of docs/performance.md.
import { parseArgs } from 'node:util';
import { bundle } from '../support/bundle.js';
import { ROOT, runScript, wholeNumber } from '../support/script.js';
import { releaseCheckout } from './real-text/kept.js';
import { czech, english } from './real-text/languages.js';
import { polish } from './real-text/polish.js';
import type { Setting } from './real-text/section.js';
import { bytes, machine } from './table.js';

const PARTS = new Map<string, (setting: Setting) => Promise<string> | string>(
  Object.entries({ polish, czech, english }),
);

await runScript(async (folder) => {
  const { values } = parseArgs({
    options: {
      only: { type: 'string', default: [...PARTS.keys()].join() },
      runs: { type: 'string', default: '3' },
      quick: { type: 'boolean', default: false },
    },
  });
  const parts = values.only.split(',').map((name) => {
    const part = PARTS.get(name);
    if (!part) throw new Error(`--only takes any of ${[...PARTS.keys()].join(', ')}, not "${name}".`);
    return part;
  });
  const runs = values.quick ? 1 : wholeNumber('runs', values.runs);
  const setting = { folder, release: await releaseCheckout(), runs, isQuick: values.quick };
  const paragraphs = [`${machine()}; the median of ${runs}.`];
  for (const part of parts) paragraphs.push(await part(setting));
  const { gzippedBytes } = bundle("export * from '@lemmata/runtime';", ROOT);
  paragraphs.push(`The runtime's main entry has ${bytes(gzippedBytes)}, minified and gzipped.`);
  console.log(values.quick ? 'All ran, and the answers that are compared agree.' : paragraphs.join('\n\n'));
});
