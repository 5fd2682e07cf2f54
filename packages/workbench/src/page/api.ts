import type { Api, Failure, Input, Output } from '../protocol.js';
import { say } from './dom.js';

/** Asks the workbench's process. A failure's message is fit to show. */
export async function ask<Name extends keyof Api>(action: Name, input: Input<Name>): Promise<Output<Name>> {
  const request = {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify(input),
  };
  const response = await fetch(`api/${action}`, request).catch(() => {
    throw new Error('The workbench has stopped. All that it confirmed is saved: start it again to go on.');
  });
  if (response.ok) return response.json();
  const { message, remedy }: Failure = await response.json();
  throw new Error([`${message}.`, remedy].filter(Boolean).join(' '));
}

export type Step = () => unknown;

let queue: Promise<unknown> = Promise.resolve();
let waiting = 0;

/** Runs steps in the order of the keys, so that a quick `↓ 2 Enter` accepts the next word's second proposal. */
export function inTurn(step: Step): void {
  waiting++;
  document.body.ariaBusy = 'true';
  queue = queue
    .then(step)
    .catch((error: Error) => say(error.message, true))
    .finally(() => (document.body.ariaBusy = String(--waiting > 0)));
}
