// One build of `build --watch`. It tells its parent which files the result depends on.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileFault } from '@lemmata/files';
import { InputError } from '@lemmata/model';
import type { Project } from '@lemmata/project';
import { cacheOf } from './cache-option.js';
import { type BuildArguments, buildAndSummarize } from './commands/build.js';
import { printFailure } from './diagnostics.js';
import { openProject } from './open-project.js';

/** The modules of a project's folder: a module source may import any of them. */
function modulesIn(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.name.startsWith('.') || entry.name === 'node_modules') return [];
    return entry.isDirectory() ? modulesIn(path) : /\.[cm]?js$/.test(path) ? [path] : [];
  });
}

const args = JSON.parse(process.argv[2]) as BuildArguments;
let project: Project | undefined;
let faultyFiles: string[] = [];
try {
  project = await openProject(args, process, cacheOf(args, process));
  await buildAndSummarize(project, args, process);
} catch (error) {
  const fault = fileFault(error);
  if (fault instanceof InputError)
    faultyFiles = fault.diagnostics.flatMap(({ position }) => position?.file ?? []);
  printFailure(process, error);
} finally {
  const folder = project?.folder;
  const possible = folder === undefined ? [] : [join(folder, 'expect.tsv'), ...modulesIn(folder)];
  process.send?.([...(project?.files ?? []), ...possible, ...faultyFiles]);
}
