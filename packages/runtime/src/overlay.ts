export { OverlayError } from './overlay/change.js';
export type { ReadingSelector as ReadingPattern, UserEntry } from './overlay/change.js';
export { Overlay } from './overlay/overlay.js';
