export default {
  testEnvironment: 'node',
  testMatch: ['<rootDir>/{packages,tools,lexicons}/**/*.test.{ts,js}'],
  testPathIgnorePatterns: ['/node_modules/', '/dist/', '\\.(browser|slow)\\.test\\.'],
  modulePathIgnorePatterns: ['/dist/', '/\\.nx/'],
  // Jest would leave one core free, which on two cores is half of them.
  maxWorkers: '100%',
  // This only ends a test that hangs. No machine is so slow that a sound test comes near it.
  testTimeout: 1_800_000,
  extensionsToTreatAsEsm: ['.ts'],
  transform: { '\\.ts$': ['@swc/jest', { jsc: { target: 'es2023', parser: { syntax: 'typescript' } } }] },
  moduleNameMapper: {
    '^@lemmata/([a-z]+)$': '<rootDir>/packages/$1/src/index.ts',
    '^#testing/(.+)$': '<rootDir>/tools/testing/$1.ts',
    '^@lemmata/([a-z]+)/([a-z/-]+)$': '<rootDir>/packages/$1/src/$2.ts',
    '^(\\.{1,2}/.*)\\.js$': ['$1.js', '$1.ts'],
  },
};
