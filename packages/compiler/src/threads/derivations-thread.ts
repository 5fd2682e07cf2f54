// Compiles the derivations while the first thread weighs the entries.
import { parentPort, workerData } from 'node:worker_threads';
import { compileDerivations, LinkCollector } from '@lemmata/builder';

parentPort!.postMessage(compileDerivations(LinkCollector.of(workerData)));
