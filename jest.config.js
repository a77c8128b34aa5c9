export const common = {
  testEnvironment: 'node',
  testEnvironmentOptions: { customExportConditions: ['urbansky-source', 'node'] },
  extensionsToTreatAsEsm: ['.ts'],
  transform: { '\\.ts$': ['@swc/jest', { jsc: { target: 'es2022', parser: { syntax: 'typescript' } } }] },
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  modulePathIgnorePatterns: ['/dist/', '<rootDir>/.data/'],
};

export default {
  testTimeout: 180_000,
  maxWorkers: 2,
  projects: [
    { ...common, displayName: 'unit', testMatch: ['<rootDir>/{packages,services}/*/src/**/*.test.ts'] },
    {
      ...common,
      displayName: 'e2e',
      testMatch: ['<rootDir>/test/e2e/*.test.ts'],
      globalSetup: '<rootDir>/test/support/start-service.js',
      globalTeardown: '<rootDir>/test/support/stop-service.js',
    },
    { ...common, displayName: 'launcher', testMatch: ['<rootDir>/test/launcher/*.test.ts'] },
  ],
};
