// Makes each `lexicons/<lang>/lexicon.json` a project, `lexicon-<lang>`, with a cached `build` target, and gives
// the project `compiler` the target `build --lang=<lang>`.
import { readdirSync } from 'node:fs';
import path from 'node:path';
import { buildRequest, languagesIn } from './languages.js';
import { dependenciesOf, sourceInputsOf, withDependencies } from './packages.js';
import { readJson } from './read-json.js';

const BUILD_SCRIPT = 'node tools/workspace/nx/build-language.js';

/** Hashed from the disk, so that a file counts even if Git ignores it. */
const onDisk = (glob) => ({ fileset: `{workspaceRoot}/${glob}`, includeIgnored: true });
const notOnDisk = (glob) => ({ fileset: `!{workspaceRoot}/${glob}`, includeIgnored: true });

/** The code of the compiler and of the packages that it depends on, and the versions of their libraries. */
function compilerInputs(root) {
  const folders = withDependencies(root, ['compiler']);
  const libraries = folders.flatMap((folder) => dependenciesOf(root, folder).libraries);
  return [
    ...sourceInputsOf([...folders, 'cli']),
    { externalDependencies: [...new Set(libraries)] },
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

/** How Nx may cache a language's build. It restores `dist/lexicons/<lang>` alone, so no build that writes elsewhere. */
function cachingOf(root, language, request) {
  const folder = `lexicons/${language}`;
  const sources = sourceInputs(root, folder);
  const cache = sources !== undefined && request.isCacheable;
  const shared = [...compilerInputs(root), ...commonInputs(root, languagesIn(root))];
  return {
    cache,
    inputs: [
      onDisk(`${folder}/**/*`),
      notOnDisk(`${folder}/.lemmata-cache/**/*`),
      ...(sources ?? []),
      ...shared,
    ],
    outputs: [`{workspaceRoot}/dist/lexicons/${language}`],
    options: { env: { LEMMATA_NX_CACHES: String(cache) } },
  };
}

function languageProject(root, language, request) {
  const build = {
    command: `${BUILD_SCRIPT} --lang "${language}"`,
    dependsOn: ['cli:compile'],
    ...cachingOf(root, language, request),
  };
  return { [`lexicons/${language}`]: { name: `lexicon-${language}`, tags: ['lexicon'], targets: { build } } };
}

/**
 * Nx expands no option in a target's inputs, so this target takes those of the language on Nx's own command line.
 * Where that is out of sight, as under the daemon, it is not cached.
 */
function compilerProject(root, request) {
  const isNamed = languagesIn(root).includes(request.language);
  const build = {
    command: `npm run --silent compile && ${BUILD_SCRIPT}`,
    ...(isNamed && cachingOf(root, request.language, request)),
  };
  return { 'packages/compiler': { targets: { build } } };
}

export const createNodes = [
  '{lexicons/*/lexicon.json,packages/compiler/package.json}',
  (files, _options, { workspaceRoot: root }) => {
    const request = buildRequest(process.argv.slice(2));
    return files.map((file) => {
      const [top, folder] = file.split('/');
      const projects =
        top === 'lexicons' ? languageProject(root, folder, request) : compilerProject(root, request);
      return [file, { projects }];
    });
  },
];
