export { launchChromium } from '../support/chromium.js';
