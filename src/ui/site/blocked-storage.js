// Where storage is blocked, naming it throws. Starlight's theme and tabs allow only for its being absent.
/* global window */
try {
  void window.localStorage;
} catch {
  Object.defineProperty(window, 'localStorage', { value: undefined });
}
