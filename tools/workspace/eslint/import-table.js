import { readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import path from 'node:path';

const PACKAGES = path.join(import.meta.dirname, '../../../packages');
const PURE_NODE_MODULES = /^node:(assert|buffer|crypto|events|module|path|stream|string_decoder|util|zlib)\b/;

/** Why `file` of the package `folder` may not import `specifier`, or nothing if it may. */
function objection({ folder, row, file, specifier, kind }) {
  if (row.files?.[file]?.test(specifier)) return undefined;
  if (specifier.startsWith('.')) {
    const target = path.posix.join('src', path.posix.dirname(file), specifier);
    return target.startsWith('../') ? 'import another package by its name' : undefined;
  }
  if (isBuiltin(specifier)) {
    if (row.node === 'none') return 'it must run without Node';
    if (!specifier.startsWith('node:')) return `write node:${specifier}`;
    return row.node === 'all' || PURE_NODE_MODULES.test(specifier) ? undefined : 'the core does no I/O';
  }
  const [name, sibling] = /^(?:@lemmata\/([^/]+)|@[^/]+\/[^/]+|[^/]+)/.exec(specifier) ?? [specifier];
  if (sibling) {
    if (row.types?.includes(sibling)) return kind === 'type' ? undefined : 'use import type';
    if (!row.packages?.includes(sibling)) return 'see the import table in eslint.config.js';
  }
  const { dependencies = {} } = JSON.parse(readFileSync(path.join(PACKAGES, folder, 'package.json'), 'utf8'));
  return Object.hasOwn(dependencies, name) ? undefined : 'it is not among the dependencies in package.json';
}

/** An ESLint rule that holds every file under `packages/<folder>/src` to its package's row of `table`. */
export function importTableRule(table) {
  return {
    meta: { type: 'problem', schema: [] },
    create(context) {
      const [folder, , ...rest] = path.relative(PACKAGES, context.filename).split(path.sep);
      const place = { folder, row: table[folder] ?? { node: 'none' }, file: rest.join('/') };
      const check = (source, kind) => {
        if (typeof source?.value !== 'string') return;
        const reason = objection({ ...place, specifier: source.value, kind });
        if (reason)
          context.report({ node: source, message: `${folder} may not import ${source.value}: ${reason}.` });
      };
      return {
        'ImportDeclaration, ExportNamedDeclaration, ExportAllDeclaration': (node) =>
          check(node.source, node.importKind ?? node.exportKind),
        ImportExpression: (node) => check(node.source, 'value'),
        TSImportType: (node) => check(node.source, 'type'),
      };
    },
  };
}
