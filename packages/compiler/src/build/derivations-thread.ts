// The thread of a `DerivationHelper`.
import { parentPort, workerData } from 'node:worker_threads';
import { compileDerivations } from '@lemmata/builder';

parentPort!.postMessage(compileDerivations(workerData));
