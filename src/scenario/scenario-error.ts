/** A scenario that cannot be played. The message names the field. */
export class ScenarioError extends Error {
  override name = 'ScenarioError';
}

export type FieldPath = readonly PropertyKey[];

/** For example `tree.children[0].bounds`. */
function formatPath(path: FieldPath): string {
  return path
    .map((key, index) => (typeof key === 'number' ? `[${key}]` : `${index > 0 ? '.' : ''}${String(key)}`))
    .join('');
}

export function fieldError(path: FieldPath, problem: string): ScenarioError {
  return new ScenarioError(path.length > 0 ? `${formatPath(path)}: ${problem}` : problem);
}

export function pastLimit(path: FieldPath, what: string, limit: number): ScenarioError {
  return fieldError(path, `${what} is past the limit of ${limit.toLocaleString('en-US')}`);
}
