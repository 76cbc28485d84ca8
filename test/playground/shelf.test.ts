import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readLink } from '../../src/playground/link.js';
import { SketchShelf } from '../../src/playground/shelf.js';
import { MemoryStorage } from '../support/storage.js';

const sample = (name) => readFileSync(`test/playground/fixtures/${name}`, 'utf8');

test('a sketch that version 1 saved opens whole, with its switches, gesture and code', async () => {
  const storage = new MemoryStorage();
  for (const [key, text] of Object.entries(JSON.parse(sample('storage-v1.json')))) storage.setItem(key, text);
  const { saved, unreadable } = new SketchShelf(() => storage).list();
  expect(unreadable).toBe(0);
  expect(saved.map(({ sketch }) => sketch)).toEqual([await readLink(sample('link-v1.txt').trim())]);
});
