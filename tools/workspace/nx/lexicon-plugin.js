// Makes each `lexicons/<lang>/lexicon.json` a project, `lexicon-<lang>`, with a cached `build` target.
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { parse } from 'jsonc-parser';
import { languagesIn } from './languages.js';

/** Hashed from the disk, so that a file counts even if Git ignores it. */
const onDisk = (glob) => ({ fileset: `{workspaceRoot}/${glob}`, includeIgnored: true });

/** As the compiler does, this allows comments and a byte-order mark. */
function readJson(file) {
  const bytes = readFileSync(file);
  const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
  return parse(new TextDecoder(encoding).decode(bytes));
}

/** The code of the compiler and of the packages that it depends on, and the versions of their libraries. */
function compilerInputs(root) {
  const folders = new Set(['cli']);
  const libraries = new Set();
  for (const folder of folders) {
    const { dependencies = {} } = readJson(path.join(root, 'packages', folder, 'package.json'));
    for (const name of Object.keys(dependencies)) {
      if (name.startsWith('@lemmata/')) folders.add(name.slice('@lemmata/'.length));
      else libraries.add(name);
    }
  }
  return [
    ...[...folders].map((folder) => `{workspaceRoot}/packages/${folder}/**/*`),
    '!{workspaceRoot}/packages/**/*.{test.ts,md}',
    '!{workspaceRoot}/packages/**/{testing,fixtures,example}/**/*',
    '{workspaceRoot}/tsconfig.base.json',
    '{workspaceRoot}/tools/workspace/*.js',
    { externalDependencies: [...libraries] },
    // Normalisation and letter case come from Node's Unicode tables.
    { runtime: 'node --print process.versions.unicode' },
  ];
}

/** Whatever lies under `lexicons/` and is no language, such as a grammar that several of them include. */
function commonInputs(root, languages) {
  return readdirSync(path.join(root, 'lexicons'), { withFileTypes: true })
    .filter(({ name }) => !languages.includes(name))
    .map((entry) => onDisk(`lexicons/${entry.name}${entry.isDirectory() ? '/**/*' : ''}`));
}

/**
 * The data packages and files that a manifest names. Nothing if it cannot be read or reaches outside the
 * workspace: that language is then never cached, and the compiler is left to report any fault.
 */
function sourceInputs(root, folder) {
  let packages, files;
  try {
    const { sources } = readJson(path.join(root, folder, 'lexicon.json'));
    packages = sources.flatMap((source) => source.package ?? source.packages?.map(({ name }) => name) ?? []);
    files = sources
      .filter((source) => !source.package)
      .map((source) => path.relative(root, path.resolve(root, folder, source.path ?? source.module)));
  } catch {
    return undefined;
  }
  if (files.some((file) => file.startsWith('..'))) return undefined;
  const borrowed = files
    .map((file) => file.replaceAll(path.sep, '/'))
    .filter((file) => !file.startsWith(`${folder}/`));
  return [
    ...packages.map((name) => onDisk(`node_modules/${name}/**/*`)),
    // A source brings its neighbours: an affix file, an included grammar, an imported module.
    ...borrowed.map((file) => onDisk(file.includes('/') ? `${path.posix.dirname(file)}/**/*` : file)),
  ];
}

function projectOf(root, language, sharedInputs) {
  const folder = `lexicons/${language}`;
  const sources = sourceInputs(root, folder);
  const build = {
    command: `node packages/cli/bin/lemmata.js build --lang "${language}"`,
    dependsOn: ['compiler:compile'],
    cache: sources !== undefined,
    inputs: [onDisk(`${folder}/**/*`), ...(sources ?? []), ...sharedInputs],
    outputs: [`{workspaceRoot}/dist/lexicons/${language}`],
  };
  return { [folder]: { name: `lexicon-${language}`, tags: ['lexicon'], targets: { build } } };
}

export const createNodes = [
  'lexicons/*/lexicon.json',
  (manifests, _options, { workspaceRoot: root }) => {
    if (manifests.length === 0) return [];
    const sharedInputs = [...compilerInputs(root), ...commonInputs(root, languagesIn(root))];
    return manifests.map((manifest) => [
      manifest,
      { projects: projectOf(root, manifest.split('/')[1], sharedInputs) },
    ]);
  },
];
