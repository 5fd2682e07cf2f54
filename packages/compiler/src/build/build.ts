import { createHash } from 'node:crypto';
import { Compressor } from '@lemmata/emitter';
import { replaceFiles } from '@lemmata/files';
import type { LexiconMetadata } from '@lemmata/model';
import type { Project } from '@lemmata/project';
import { checkOutputs } from './check-outputs.js';
import { checkCompiled, type Compilation, type CompileOptions, compileSources } from './compile.js';
import { KeptFrames } from './kept-frames.js';

export interface FileDigest {
  bytes: number;
  sha256: string;
}

/** What `NAME.report.json` holds. It has no time and no path, so equal sources give an equal report. */
export interface BuildReport extends Pick<LexiconMetadata, 'language' | 'license' | 'sources'> {
  counts: Compilation['counts'];
  /** Bytes of each section of the `.lex` file. */
  sections: Compilation['sections'];
  files: { lex: FileDigest; zst: FileDigest };
}

export interface Build extends Compilation {
  paths: { lex: string; zst: string; report: string };
  report: BuildReport;
}

function digest(bytes: Uint8Array): FileDigest {
  return { bytes: bytes.length, sha256: createHash('sha256').update(bytes).digest('hex') };
}

async function compileAndCompress(
  project: Project,
  out: string,
  options: CompileOptions,
): Promise<{ compilation: Compilation; compressed: Uint8Array }> {
  const frames = project.cache && new KeptFrames(project.cache, out);
  const compressor = new Compressor(frames);
  try {
    const compiled = await compileSources(project, options, (body) => compressor.expect(body));
    const compilation = checkCompiled(project, compiled, options);
    options.progress?.({ step: 'compressing' });
    const compressed = await compressor.compress(compilation.bytes);
    frames?.save();
    return { compilation, compressed };
  } finally {
    await compressor.close();
  }
}

/**
 * Compiles a project and writes `NAME.lex`, `NAME.lex.zst` and `NAME.report.json`, where `out` is the path
 * of the first. A build that fails leaves the earlier files as they were.
 */
export async function build(project: Project, out: string, options: CompileOptions = {}): Promise<Build> {
  const lex = out.replace(/\.zst$/, '');
  const paths = { lex, zst: `${lex}.zst`, report: `${lex.replace(/\.lex$/, '')}.report.json` };
  checkOutputs(project, paths);

  const { compilation, compressed } = await compileAndCompress(project, lex, options);
  // Only reading shows which further files the sources open.
  checkOutputs(project, paths);
  const { bytes, counts, sections } = compilation;
  const { language, license, sources } = project.metadata;
  const files = { lex: digest(bytes), zst: digest(compressed) };
  const report = { language, license, sources, counts, sections, files };

  await replaceFiles(
    new Map<string, Uint8Array | string>([
      [paths.lex, bytes],
      [paths.zst, compressed],
      [paths.report, `${JSON.stringify(report, null, 2)}\n`],
    ]),
  );
  return { ...compilation, paths, report };
}
