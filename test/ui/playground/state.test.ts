import { expect, test, vi } from 'vitest';
import { withKeys } from '../../../src/playground/edit-tree.js';
import { writeLink } from '../../../src/playground/link.js';
import { SketchShelf } from '../../../src/playground/shelf.js';
import { withSwitch } from '../../../src/playground/switches.js';
import { faultsIn } from '../../../src/ui/playground/faults.js';
import { PlaygroundStore } from '../../../src/ui/playground/state.js';
import { wordsFor } from '../../../src/ui/playground/words.js';
import { localLink, memory, preset } from '../../playground/support.js';

/** A tab whose phone never gets a frame, so that only the replays run. */
async function visit(storage, fragment?) {
  const store = new PlaygroundStore({
    words: wordsFor('en'),
    faults: faultsIn('en'),
    shelf: new SketchShelf(() => storage),
    connect: localLink,
    nextFrame: () => new Promise(() => {}),
    forgetLink() {},
  });
  await store.start(fragment);
  await settled(store);
  return store;
}
const settled = (store) => vi.waitUntil(() => !store.state.isBusy, { timeout: 20_000 });
const names = (store) =>
  store
    .listSaved()
    .saved.map(({ sketch }) => sketch.name)
    .sort();

async function withOwnWork() {
  const storage = memory();
  (await visit(storage)).type({ name: 'Mine' });
  return storage;
}

test('looking saves nothing, and a change is there at the next visit', async () => {
  const storage = memory();
  const store = await visit(storage);
  expect(storage.length).toBe(0);
  store.editNode((node) => withSwitch(node, 'disallow', 'DOWN', 'true'));
  store.type({ name: 'Mine' });
  expect(storage.length).toBe(1);
  expect((await visit(storage)).state.sketch).toEqual(store.state.sketch);
});

test('a damaged link says so, and opens the visitor’s own work', async () => {
  const storage = await withOwnWork();
  const stored = new Map(storage.items);
  const { state } = await visit(storage, 'v1.AAAA');
  expect([state.sketch.name, state.notice]).toEqual(['Mine', expect.stringContaining('damaged')]);
  expect(storage.items).toEqual(stored);
});

test('a good link, even once it is changed, is kept beside the visitor’s own work', async () => {
  const storage = await withOwnWork();
  const store = await visit(storage, await writeLink(preset('crossed')));
  expect([store.state.origin, names(store)]).toEqual(['link', ['Mine']]);
  store.editNode((node) => withKeys(node, { enabled: false }));
  expect([store.state.origin, names(store)]).toEqual(['own', ['Mine', 'crossed']]);
});

test('two tabs on one sketch do not write over each other', async () => {
  const storage = await withOwnWork();
  const [one, two] = [await visit(storage), await visit(storage)];
  one.type({ name: 'One' });
  two.type({ name: 'Two' });
  expect(names(one)).toEqual(['One', 'Two']);
});

test('version 1 of a stored sketch opens, and what cannot be read is left alone', async () => {
  const storage = memory();
  const sketch = '{"name":"Old","tree":{"id":"a","type":"View"},"events":[],"code":""}';
  storage.setItem('touchpath:playground:1', `{"version":1,"time":1,"sketch":${sketch}}`);
  storage.setItem('touchpath:playground:2', '{"version":2}');
  storage.setItem('touchpath:playground:3', '{"vers');
  const store = await visit(storage);
  expect(store.state.sketch.name).toBe('Old');
  store.type({ name: 'New' });
  expect([names(store), store.listSaved().unreadable]).toEqual([['New'], 2]);
});

test('when storage is full, the page says so and carries on', async () => {
  const store = await visit(Object.assign(memory(), { setItem: vi.fn().mockThrow(new Error('full')) }));
  store.type({ name: 'Mine' });
  expect(store.state).toMatchObject({
    origin: 'unsaved',
    sketch: { name: 'Mine' },
    notice: expect.stringContaining('would not save'),
  });
});

test('a change that is not valid is refused, and names the field', async () => {
  const store = await visit(memory());
  const { sketch } = store.state;
  store.editNode((node) => withKeys(node, { id: 'page' }));
  expect(store.state.sketch).toBe(sketch);
  expect(store.state.refusal).toBe('That change was not made: id: "page" is the id of another node too.');
});

test('a change is compared with the last run that worked, and a new gesture with nothing', async () => {
  const store = await visit(memory());
  const good = store.state.replay;
  for (const code of ['class {', 'console.log(1)']) {
    store.edit({ code });
    await settled(store);
  }
  expect(store.state.before).toBe(good);
  store.setGesture(preset('blank').events);
  await settled(store);
  expect(store.state.before).toBeUndefined();
  store.undo();
  expect(store.state.sketch.events).toEqual(good.sketch.events);
});
