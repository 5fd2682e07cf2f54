import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname } from 'node:path';
import { InputError } from '@lemmata/model';
import type { GrowingLexicon, Corpus } from '@lemmata/suggest';
import { type Action, actionsOf } from './actions.js';
import { checkSender, LOOPBACK, readJson, Refusal, SAFETY_HEADERS } from './guards.js';
import type { Failure, Names } from './protocol.js';
import { Session } from './session.js';

export interface WorkgrowingOptions {
  growing: GrowingLexicon;
  corpus: Corpus;
  names: Names;
  /** 0 takes a free one. */
  port: number;
  opensBrowser: boolean;
}

export interface RunningWorkbench {
  url: string;
  close(): Promise<void>;
}

interface Reply {
  status: number;
  type: string;
  body: string | Uint8Array;
}

/** The page's markup and styles, and its compiled scripts. */
const PAGE_FOLDERS = ['../static/', '../dist/page/'].map((path) => new URL(path, import.meta.url));
const TYPES: Record<string, string> = {
  '.html': 'text/html',
  '.css': 'text/css',
  '.js': 'text/javascript',
  '.svg': 'image/svg+xml',
};

const json = (status: number, value: unknown): Reply => ({
  status,
  type: 'application/json',
  body: JSON.stringify(value),
});

/** Read once, so that no request names a path on the disk. */
function readPage(): Map<string, Reply> {
  const replies = new Map<string, Reply>();
  for (const folder of PAGE_FOLDERS)
    for (const name of readdirSync(folder)) {
      const type = TYPES[extname(name)];
      const path = name === 'index.html' ? '/' : `/${name}`;
      if (type) replies.set(path, { status: 200, type, body: readFileSync(new URL(name, folder)) });
    }
  return replies;
}

const failed = (status: number, failure: Failure): Reply => json(status, failure);

function failure(error: unknown): Reply {
  if (error instanceof Refusal) return failed(error.status, { message: error.message });
  if (!(error instanceof InputError))
    return failed(500, { message: `a fault in the workbench: ${String(error)}` });
  const [{ message, remedy, position }] = error.diagnostics;
  const place = position?.line ? `${position.file}:${position.line}: ` : '';
  return failed(422, { message: place + message, remedy });
}

/** Serves the page and its actions on the loopback address. */
export async function serveWorkbench({
  growing,
  corpus,
  names,
  port,
  opensBrowser,
}: WorkgrowingOptions): Promise<RunningWorkbench> {
  const files = readPage();
  const session = new Session(growing, corpus);
  // A faulty entry in the file is the terminal's to show, before there is a page.
  session.progress();
  const actions = actionsOf(session, names);
  let queue: Promise<unknown> = Promise.resolve();
  /** One action at a time, as some read the file and then write it. */
  const inTurn = (action: Action, input: Record<string, unknown>): Promise<unknown> =>
    (queue = queue.catch(() => {}).then(() => action(input)));

  async function answer(request: IncomingMessage): Promise<Reply> {
    checkSender(request);
    const [path] = request.url!.split('?', 1);
    const [file, action] = [files.get(path), actions.get(path)];
    if (!file && !action) throw new Refusal(404, 'there is no such page');
    if (request.method !== (file ? 'GET' : 'POST')) throw new Refusal(405, 'this method is not allowed here');
    return file ?? json(200, await inTurn(action!, await readJson(request)));
  }

  const server = createServer(async (request, response) => {
    const { status, type, body } = await answer(request).catch(failure);
    response.writeHead(status, { ...SAFETY_HEADERS, 'Content-Type': `${type}; charset=utf-8` }).end(body);
  });
  await once(server.listen(port, LOOPBACK), 'listening').catch(({ code }: NodeJS.ErrnoException) => {
    throw new InputError({
      message: `cannot listen on port ${port}: ${code === 'EADDRINUSE' ? 'it is in use' : code}`,
      remedy: 'Give --port another, or leave it out.',
    });
  });
  const url = `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`;
  // Without a browser, the printed address still serves.
  if (opensBrowser) await import('open').then(({ default: open }) => open(url)).catch(() => {});
  return {
    url,
    async close() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
