/** Where the items that pass a test begin, in a list that has them all at its end. */
export function firstIndex<Item>(list: readonly Item[], passes: (item: Item) => boolean): number {
  let [low, high] = [0, list.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (passes(list[middle] as Item)) high = middle;
    else low = middle + 1;
  }
  return low;
}
