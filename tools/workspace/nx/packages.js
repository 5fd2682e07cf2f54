// What the workspace's packages depend on. A package is named by its folder under `packages/`.
import { existsSync } from 'node:fs';
import path from 'node:path';
import { readJson } from './read-json.js';

const SCOPE = '@lemmata/';

export function dependenciesOf(root, folder) {
  const { dependencies = {} } = readJson(path.join(root, 'packages', folder, 'package.json'));
  const names = Object.keys(dependencies);
  return {
    packages: names
      .filter((name) => name.startsWith(SCOPE))
      .map((name) => name.slice(SCOPE.length))
      .filter((name) => existsSync(path.join(root, 'packages', name))),
    libraries: names.filter((name) => !name.startsWith(SCOPE)),
  };
}

/** These packages, and all that they depend on. */
export function withDependencies(root, folders) {
  const found = new Set(folders);
  for (const folder of found) for (const next of dependenciesOf(root, folder).packages) found.add(next);
  return [...found];
}

/** Nx inputs: all that the compiled code of these packages comes from. */
export function sourceInputsOf(folders) {
  return [
    ...folders.map((folder) => `{workspaceRoot}/packages/${folder}/**/*`),
    '!{workspaceRoot}/packages/**/*.{test.ts,md}',
    '!{workspaceRoot}/packages/**/{testing,fixtures,example}/**/*',
    '{workspaceRoot}/tsconfig.base.json',
    '{workspaceRoot}/tools/workspace/*.js',
  ];
}
