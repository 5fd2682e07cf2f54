export { OverlayError } from './overlay/change.js';
export type { ReadingPattern, UserEntry } from './overlay/change.js';
export { Overlay } from './overlay/overlay.js';
