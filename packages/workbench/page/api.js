/** Asks the workbench's process. A failure's message is fit to show. */
export async function ask(action, input = {}) {
  const request = {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify(input),
  };
  const response = await fetch(`api/${action}`, request).catch(() => {
    throw new Error('The workbench has stopped. All that it confirmed is saved: start it again to go on.');
  });
  const answer = await response.json();
  if (!response.ok) throw new Error([`${answer.message}.`, answer.remedy].filter(Boolean).join(' '));
  return answer;
}

let queue = Promise.resolve();
let waiting = 0;

/** Runs steps in the order of the keys, so that a quick `↓ 2 Enter` accepts the next word's second proposal. */
export function inTurn(step, onFault) {
  waiting++;
  document.body.ariaBusy = 'true';
  queue = queue
    .then(step)
    .catch(onFault)
    .finally(() => (document.body.ariaBusy = String(--waiting > 0)));
}
