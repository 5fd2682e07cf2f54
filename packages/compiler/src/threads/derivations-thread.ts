// Compiles the derivations while the first thread weighs the entries.
import { parentPort, workerData } from 'node:worker_threads';
import { compileDerivations } from '@lemmata/builder';

parentPort!.postMessage(compileDerivations(workerData));
