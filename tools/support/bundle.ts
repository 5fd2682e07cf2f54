import { gzipSync } from 'node:zlib';
import { buildSync, type BuildOptions } from 'esbuild';

export interface Bundle {
  code: string;
  gzippedBytes: number;
  /** The modules that gave the bundle any code. */
  modules: string[];
}

/** What an application's bundler makes of `source` for a browser, with packages resolved from `folder`. */
export function bundle(source: string, folder: string, options: BuildOptions = {}): Bundle {
  const { outputFiles, metafile } = buildSync({
    stdin: { contents: source, resolveDir: folder },
    format: 'esm',
    ...options,
    bundle: true,
    minify: true,
    write: false,
    metafile: true,
    logLevel: 'silent',
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  return {
    code: outputFiles[0].text,
    gzippedBytes: gzipSync(outputFiles[0].contents, { level: 9 }).length,
    modules: Object.keys(inputs).filter((name) => inputs[name].bytesInOutput > 0),
  };
}
