import { appendFileSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { readManifest } from '@lemmata/ingest';
import { packagesOf } from '@lemmata/project';
import { run } from '../support/run.js';
import { LEMMATA, ROOT } from '../support/script.js';

const NOTICE = /^(licen[cs]e|copying|notice)/i;

function npmPack(targets: string[], destination: string): string[] {
  const listing = run(['npm', 'pack', ...targets, '--json', '--pack-destination', destination], {
    cwd: ROOT,
  });
  return (JSON.parse(listing) as { filename: string }[]).map(({ filename }) =>
    path.join(destination, filename),
  );
}

export function packWorkspaces(destination: string): string[] {
  return npmPack(['--workspaces'], destination);
}

/** The licence files of a language's data packages and of its own sources, which hold the notices of copyright. */
function noticesOf(language: string): string {
  const file = path.join(ROOT, 'lexicons', language, 'lexicon.json');
  const used = [...new Set(readManifest(readFileSync(file), { file }).sources.flatMap(packagesOf))];
  const folders = [['Lemmata', ROOT], ...used.map((name) => [name, path.join(ROOT, 'node_modules', name)])];
  const notices = folders.flatMap(([name, folder]) =>
    readdirSync(folder)
      .filter((file) => NOTICE.test(file))
      .sort()
      .map(
        (file) =>
          `\n== The file ${file} of ${name}\n\n${readFileSync(path.join(folder, file), 'utf8').trim()}\n`,
      ),
  );
  return notices.join('');
}

/** Packs a built language as `@lemmata/<language>`, by way of a folder under `scratch`. */
export function packLanguage(language: string, scratch: string, destination: string): string {
  const { version } = JSON.parse(readFileSync(path.join(ROOT, 'package.json'), 'utf8')) as {
    version: string;
  };
  const folder = path.join(scratch, language);
  const options = ['--name', `@lemmata/${language}`, '--version', version, '--out', folder];
  run([...LEMMATA, 'pack', '--lang', language, ...options], { cwd: ROOT });
  appendFileSync(path.join(folder, 'LICENSE'), noticesOf(language));
  return npmPack([folder], destination)[0];
}
