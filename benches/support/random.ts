export * from '../../support/random.js';
