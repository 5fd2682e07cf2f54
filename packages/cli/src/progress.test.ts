import { jest } from '@jest/globals';
import { capture } from '#testing/command';
import { withProgress } from './progress.js';

afterEach(() => jest.restoreAllMocks());

async function shown({ isTTY = false, env = {}, args = {} }, job) {
  const stderr = Object.assign(capture(), { isTTY });
  const clock = jest.spyOn(performance, 'now').mockReturnValue(0);
  await withProgress({ stderr, env }, args, async (hooks) => job(hooks, (ms) => clock.mockReturnValue(ms)));
  return stderr.text;
}

function longJob({ progress }, setClock) {
  for (const seconds of [0, 3, 4]) {
    setClock(seconds * 1000);
    progress({ step: 'reading', source: 'a.tsv', rows: seconds * 1000, bytes: seconds, totalBytes: 4 });
  }
  progress({ step: 'compressing' });
}

test('a log gets a plain line now and then, even from a terminal in CI', async () => {
  const lines = '[3.0 s] reading a.tsv, 3,000 rows, 75%\n[4.0 s] compressing\n';
  expect(await shown({}, longJob)).toBe(lines);
  expect(await shown({ isTTY: true, env: { CI: 'true' } }, longJob)).toBe(lines);
  expect(await shown({ args: { quiet: true } }, longJob)).toBe('');
});

test('a terminal gets one line, rewritten and erased at the end', async () => {
  expect((await shown({ isTTY: true }, longJob)).split('\r\x1b[K')).toEqual([
    '',
    '[3.0 s] reading a.tsv, 3,000 rows, 75%',
    '[4.0 s] reading a.tsv, 4,000 rows, 100%',
    '[4.0 s] compressing',
    '',
  ]);
});

test('warnings past the first twenty are counted, unless all are asked for', async () => {
  const warn = ({ report }) =>
    Array.from({ length: 23 }, () => report({ severity: 'warning', message: 'odd' }));
  expect(await shown({}, warn)).toBe(
    `${'warning: odd\n'.repeat(20)}note: --all-warnings shows 3 more warnings\n`,
  );
  expect(await shown({ args: { 'all-warnings': true } }, warn)).toBe('warning: odd\n'.repeat(23));
});
