// npm run benchmark -- edits
// Times a linguist's edits to Czech, beside the first release. Each version works on its own Czech sources.
import assert from 'node:assert/strict';
import path from 'node:path';
import { announce, LEMMATA, ROOT, runScript } from '../../support/script.js';
import { releaseCheckout, releaseCommand } from '../real-text/kept.js';
import { machine, megabytes, type Row, seconds, table, times } from '../table.js';
import { Desk } from './desk.js';

/** The dictionary lacks the first, and has the second, so that adding it changes what the module gives. */
const [NEW_WORD, KNOWN_WORD] = ['zorbina', 'lampa'];
const NEW_FORM = 'zorbinou';
const UNKNOWN_FORM = 'kvombatkou';

type Time = { seconds: number; cpuSeconds?: number };

function row(measure: string, ours: Time, theirs: Time, least?: number): Row {
  const ratio = theirs.seconds / ours.seconds;
  const ofCpu = ours.cpuSeconds && theirs.cpuSeconds ? times(theirs.cpuSeconds / ours.cpuSeconds) : '';
  const values = [seconds(ours.seconds), seconds(theirs.seconds), times(ratio), ofCpu];
  return { measure, values, target: least ? [`at least ${least}×`, ratio >= least] : undefined };
}

await runScript(async (folder) => {
  const checkout = await releaseCheckout();
  announce('The release: explain, build and workbench');
  const old = new Desk(path.join(folder, 'release'), checkout, releaseCommand(checkout));
  old.addNoun(NEW_WORD);
  // The release keeps nothing between builds, so this one stands for them all.
  const release = {
    explain: old.explain(NEW_FORM),
    build: old.build(),
    ...(await old.workbench(UNKNOWN_FORM)),
  };

  announce('A first build, then a new word');
  const desk = new Desk(path.join(folder, 'today'), ROOT, LEMMATA);
  const first = desk.build();
  desk.addNoun(NEW_WORD);
  const explain = desk.explain(NEW_FORM);
  const newWord = desk.build();
  const workbench = await desk.workbench(UNKNOWN_FORM);
  announce('A word of the dictionary, a build without the cache, and a changed ending');
  desk.addNoun(KNOWN_WORD);
  const knownWord = desk.build();
  const uncached = desk.build('--no-cache');
  assert.ok(knownWord.file.equals(uncached.file), 'The build with the cache differs from the one without.');
  desk.changeEnding();
  const ending = desk.build();

  const rows: Row[] = [
    row('A first build', first, release.build, 2),
    {
      measure: 'Its peak memory',
      values: [
        megabytes(first.bytes),
        megabytes(release.build.bytes),
        times(release.build.bytes / first.bytes),
      ],
      target: ['at most 700 MB', first.bytes <= 700e6],
    },
    row('A build with `--no-cache`', uncached, release.build),
    row('A build after a new word', newWord, release.build, 5),
    row('After a word that the dictionary has too', knownWord, release.build),
    row('After a changed ending', ending, release.build),
    row('`explain` of the new word, before a build', explain, release.explain, 10),
    row('The workbench, to its address', { seconds: workbench.address }, { seconds: release.address }, 5),
    row(
      'The workbench, to its first proposals',
      { seconds: workbench.proposals },
      { seconds: release.proposals },
    ),
  ];
  console.log(`${machine()}\n\n${table(['Now', 'First release', 'Ratio', 'Ratio of CPU time'], rows, true)}`);
});
