import type { IncomingMessage } from 'node:http';

export const LOOPBACK = '127.0.0.1';
const MOST_BODY_BYTES = 1 << 16;

/** The page runs its own files only, and no other site may frame it or embed an answer. */
export const SAFETY_HEADERS = {
  'Content-Security-Policy':
    "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'",
  'Cross-Origin-Resource-Policy': 'same-origin',
  'X-Content-Type-Options': 'nosniff',
  'Cache-Control': 'no-store',
};

/** A request that is not the page's own, or not well formed. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

/**
 * Any site that the user visits can aim the browser at this port, and one that points its own name at the loopback
 * address can even read the answers. The first shows in `Origin`, the second in `Host`.
 */
export function checkSender({ headers, socket }: IncomingMessage): void {
  const hosts = [LOOPBACK, 'localhost'].map((name) => new URL(`http://${name}:${socket.localPort}`).host);
  if (!hosts.includes(headers.host ?? '')) throw new Refusal(403, `open this page as http://${hosts[0]}/`);
  const { origin = `http://${headers.host}`, 'sec-fetch-site': site = 'none' } = headers;
  if (origin !== `http://${headers.host}` || (site !== 'none' && site !== 'same-origin'))
    throw new Refusal(403, 'the workbench takes no request from another site');
}

/** A request's object. Another site cannot send this content type without asking first. */
export async function readJson(request: IncomingMessage): Promise<Record<string, unknown>> {
  if (!/^application\/json\s*(;|$)/i.test(request.headers['content-type'] ?? ''))
    throw new Refusal(415, 'expected application/json');
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request as AsyncIterable<Buffer>)
    if ((size += chunk.length) <= MOST_BODY_BYTES) chunks.push(chunk);
  if (size > MOST_BODY_BYTES) throw new Refusal(413, `a request has at most ${MOST_BODY_BYTES} bytes`);
  try {
    return { ...(JSON.parse(Buffer.concat(chunks).toString()) as object) };
  } catch {
    throw new Refusal(400, 'the body is not JSON');
  }
}
