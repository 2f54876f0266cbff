import { decodeLink } from '@jjlab/project';
import { describe, expect, it } from 'vitest';
import { DraftShelf } from './draft-shelf';

function memoryStorage(entries = {}) {
  const map = new Map(Object.entries(entries));
  return {
    map,
    isFull: false,
    get length() {
      return map.size;
    },
    key: (index) => [...map.keys()][index],
    getItem: (key) => map.get(key) ?? null,
    removeItem: (key) => map.delete(key),
    setItem(key, value) {
      if (this.isFull) throw new DOMException('Full.', 'QuotaExceededError');
      map.set(key, value);
    },
  };
}

const linksIn = (storage) =>
  new DraftShelf(storage)
    .get()
    .drafts.map(({ link }) => link)
    .sort();

describe('drafts', () => {
  it('of version 1 keep opening, and later or damaged ones are left alone', () => {
    const storage = memoryStorage({
      'jjlab.draft.a':
        '{"version":1,"id":"x","title":"A","name":"Mine","savedAt":1700000000000,"link":"v1.FclBCoAgEAXQqwx_VSAdYHZeoBO4GchkJC3U2oh3D5eP1xGKpCQFjO_Wg-yyElMf1MlBHGjA4NTL75I8GHaLEQbVt6Y5VHBHbVLaLAwDzc87IRg_"}',
      'jjlab.draft.b': '{"version":2}',
      'jjlab.draft.c': '{',
    });
    const shelf = new DraftShelf(storage);
    expect(shelf.get().drafts).toMatchObject([{ name: 'Mine' }]);
    expect(decodeLink(shelf.get().drafts[0].link).grammar).toBe('void A() : {} { "a" }');
    shelf.save('new', 'B');
    expect(storage.length).toBe(4);
  });

  it('keep only their latest revision', () => {
    const storage = memoryStorage();
    const shelf = new DraftShelf(storage);
    shelf.save('a1', 'A');
    const { id } = shelf.get().current;
    shelf.save('a2', 'A');
    shelf.continueFrom(undefined);
    shelf.save('b1', 'B');
    expect(linksIn(storage)).toEqual(['a2', 'b1']);
    expect(shelf.find(id, 'a1').link).toBe('a2');
    expect(shelf.find(undefined, 'a1')).toBeUndefined();
  });

  it('that two tabs edit become two', () => {
    const storage = memoryStorage();
    const [one, two] = [new DraftShelf(storage), new DraftShelf(storage)];
    one.save('shared', 'A');
    two.continueFrom(two.find(undefined, 'shared'));
    for (const step of [1, 2]) {
      one.save(`one ${step}`, 'A');
      two.save(`two ${step}`, 'A');
    }
    expect(linksIn(storage)).toEqual(['one 2', 'two 2']);
    expect(two.get()).toMatchObject({ wasForked: true, current: { name: 'A (copy)' } });
  });

  it('come back with the next edit when another tab has removed them', () => {
    const storage = memoryStorage();
    const one = new DraftShelf(storage);
    one.save('a1', 'A');
    const two = new DraftShelf(storage);
    two.remove(two.get().drafts[0]);
    one.save('a2', 'A');
    expect(linksIn(storage)).toEqual(['a2']);
  });

  it('wait in memory while the storage is full, and the stored revision stays', () => {
    const storage = memoryStorage();
    const shelf = new DraftShelf(storage);
    shelf.save('old', 'Old');
    shelf.continueFrom(undefined);
    shelf.save('a1', 'A');
    storage.isFull = true;
    shelf.save('a2', 'A');
    shelf.save('a3', 'A');
    expect(shelf.get()).toMatchObject({ hasUnstored: true, drafts: [{ link: 'a3' }, { link: 'old' }] });
    expect(linksIn(storage)).toEqual(['a1', 'old']);

    storage.isFull = false;
    shelf.remove(shelf.find(undefined, 'old'));
    expect(shelf.get().hasUnstored).toBe(false);
    expect(linksIn(storage)).toEqual(['a3']);
  });
});
