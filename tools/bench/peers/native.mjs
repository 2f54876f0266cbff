function countValues(value) {
  if (value === null || typeof value !== 'object') return 1;
  let count = 1;
  for (const key in value) count += countValues(value[key]);
  return count;
}

/** @type {import('../harness/worker.mjs').Jobs} */
export const jobs = {
  recognise: () => ({ run: (text) => JSON.parse(text) }),
  tree: () => ({ run: (text) => JSON.parse(text), count: countValues }),
};
