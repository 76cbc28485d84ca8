export { LIMITS } from './limits.js';
export { playScenario } from './play.js';
export { readScenarios, validateScenario } from './read.js';
export { ScenarioError } from './scenario-error.js';
export type { ScenarioItem } from './schema.js';
