// The thread of a `Helper`.
import { PassThrough } from 'node:stream';
import { parentPort, workerData } from 'node:worker_threads';
import { openQueried } from '../open-queried.js';
import { type HelperData, stampOf } from './helper.js';
import { type Block, TextWriter } from './text-writer.js';

const { files, stamp, output } = workerData as HelperData;
// The main thread has shown the files' warnings.
const unread = new PassThrough().resume();
const io = { stdin: new PassThrough(), stdout: unread, stderr: unread, env: {} };
const { lexicon } = await openQueried({ ...files, operands: [files.path] }, io);
if (stampOf(files) !== stamp) throw new Error('The lexicon has changed since the main thread opened it.');

const writer = new TextWriter(lexicon, output);
parentPort!.on('message', (block: Block) => parentPort!.postMessage(writer.writeBlock(block)));
