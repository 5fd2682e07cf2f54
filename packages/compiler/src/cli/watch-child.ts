// One build of `build --watch`. It tells its parent which files the result depends on.
import { InputError } from '@lemmata/model';
import { fileFault } from '../file-fault.js';
import type { Project } from '../project/project.js';
import { type BuildArguments, buildAndSummarize } from './commands/build.js';
import { printFailure } from './diagnostics.js';
import { openProject } from './open-project.js';

const args = JSON.parse(process.argv[2]) as BuildArguments;
let project: Project | undefined;
let faultyFiles: string[] = [];
try {
  project = await openProject(args, process);
  await buildAndSummarize(project, args, process);
} catch (error) {
  const fault = fileFault(error);
  if (fault instanceof InputError)
    faultyFiles = fault.diagnostics.flatMap(({ position }) => position?.file ?? []);
  printFailure(process, error);
} finally {
  process.send?.([...(project?.files ?? []), ...faultyFiles]);
}
