// Gives each package cached `compile`, `test` and `lint` targets, and `tools` and `lexicons` the last two.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { dependenciesOf, sourceInputsOf, withDependencies } from './packages.js';

const inWorkspace = (...globs) => globs.map((glob) => `{workspaceRoot}/${glob}`);
const LINT_SETTINGS = inWorkspace(
  'eslint.config.js',
  '.prettierignore',
  'package.json',
  'tools/workspace/eslint/*',
);
const TEST_SETTINGS = inWorkspace('jest.preset.js', 'package.json', 'tsconfig.base.json', 'tools/testing/*');

/** The packages that a package's tests import, which may lie above it: the runtime's tests need the builder. */
function testedWith(root, folder) {
  const sources = path.join(root, 'packages', folder, 'src');
  if (!existsSync(sources)) return [];
  const text = readdirSync(sources, { recursive: true })
    .filter((file) => /\.test\.ts$|\btesting\b.+\.ts$/.test(file))
    .map((file) => readFileSync(path.join(sources, file), 'utf8'))
    .join('\n');
  const named = [...text.matchAll(/from '@lemmata\/([a-z]+)/g)].map(([, name]) => name);
  const folders = text.includes('#testing/command') ? [...named, 'cli'] : named;
  return folders.filter((name) => existsSync(path.join(root, 'packages', name)));
}

const lintTarget = (folder) => ({
  command: `eslint ${folder} && prettier --check ${folder}`,
  cache: true,
  inputs: ['{projectRoot}/**/*', ...LINT_SETTINGS],
});

const testTarget = (folder, compiled, inputs) => ({
  command: `npm run --silent jest -- --passWithNoTests --roots=${folder}`,
  dependsOn: [{ projects: compiled, target: 'compile' }],
  cache: true,
  inputs: ['{projectRoot}/**/*', ...inputs, ...TEST_SETTINGS, { runtime: 'node --version' }],
});

/** Nx takes the project's name from `nx.name` in its package.json. */
function packageProject(root, name) {
  const folder = `packages/${name}`;
  const finish = name === 'runtime' ? ' && node tools/workspace/finish-runtime.js' : '';
  const compile = {
    command: `tsc --build ${folder}${finish}`,
    dependsOn: dependenciesOf(root, name).packages.map((dependency) => `${dependency}:compile`),
    cache: true,
    inputs: sourceInputsOf(withDependencies(root, [name])),
    outputs: ['{projectRoot}/dist'],
  };
  const used = withDependencies(root, [name, ...testedWith(root, name)]);
  // The command's tests build bundled languages.
  const test = testTarget(
    folder,
    used,
    inWorkspace(
      ...used.map((other) => `packages/${other}/**/*`),
      ...(name === 'cli' ? ['lexicons/**/*'] : []),
    ),
  );
  return { [folder]: { tags: ['package'], targets: { compile, test, lint: lintTarget(folder) } } };
}

/** The tests of `tools` and `lexicons` use the whole product, its docs too. */
function folderProject(folder) {
  const test = testTarget(folder, ['cli'], inWorkspace('{packages,lexicons,docs}/**/*', '*.md'));
  return { [folder]: { name: folder, targets: { test, lint: lintTarget(folder) } } };
}

export const createNodes = [
  '{packages/*/package.json,tools/tsconfig.json,lexicons/tsconfig.json}',
  (files, _options, { workspaceRoot: root }) =>
    files.map((file) => {
      const [top, name] = file.split('/');
      return [file, { projects: top === 'packages' ? packageProject(root, name) : folderProject(top) }];
    }),
];
