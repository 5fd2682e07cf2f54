import { formatDiagnostic } from '@lemmata/model';
import { tsv, useScratchFolder, writeFiles } from '#testing/command';
import { loadProject } from './load-project.js';
import { readProject } from './read-project.js';

useScratchFolder();

async function read(...rows) {
  const manifest = JSON.stringify({ sources: [{ path: 'morphs.tsv', format: 'morphs' }] });
  writeFiles({ 'en/lexicon.json': manifest, 'en/morphs.tsv': tsv(...rows) });
  const morphs = [];
  const addMorph = ({ role, text, weight, tag }) => morphs.push(`${role} ${text} ${weight} ${tag}`.trim());
  try {
    await readProject(await loadProject(['en']), { addMorph }, { report() {} });
  } catch (error) {
    return error.diagnostics.map((diagnostic) => formatDiagnostic(diagnostic));
  }
  return morphs;
}

test('a row gives each of its morphs with each of its tags', async () => {
  expect(await read('Root|Duct', 'suffix|ly iz+ation|-3|N ADV')).toEqual([
    'root duct 0',
    ...['N', 'ADV'].flatMap((tag) => [`suffix ly -3 ${tag}`, `suffix iz+ation -3 ${tag}`]),
  ]);
});

test.each([
  ['infix|um', '"infix" is no role'],
  ['suffix|ly|1.5', 'the weight is "1.5"'],
  ['suffix|ly|61', 'the weight is "61"'],
  ['suffix|ly -ness', '"-ness" is no morph'],
  [`root|${'a'.repeat(65)}`, 'is no morph'],
  [`root|${'a '.repeat(500)}|0|${'N '.repeat(500)}`, 'more than 200000 morphs'],
])('a faulty row is refused with its line: %#', async (row, cause) => {
  expect(await read('root|duct', row)).toEqual([expect.stringMatching(`morphs.tsv:2.*${cause}`)]);
});
