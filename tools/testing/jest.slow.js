import preset from '../../jest.preset.js';

export default {
  ...preset,
  rootDir: '../..',
  testMatch: ['<rootDir>/{packages,tools,lexicons}/**/*.{browser,slow}.test.ts'],
  testPathIgnorePatterns: ['/node_modules/', '/dist/'],
  maxWorkers: 1,
};
