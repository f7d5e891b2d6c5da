/** A list has the copying methods only where `Array` has them. Otherwise a plain array would not pass for a list. */
export type ListBase<Item, Standard> = "toSorted" extends keyof unknown[] ? CopyingList<Item, Standard> : Item[];

interface CopyingList<Item, Standard> extends Array<Item> {
  with(index: number, item: Item): Keyed.List<Item, Standard>;
  with(index: number, item: Standard): Standard[];
  with(index: number, item: Item): Keyed.List<Item, Standard>;

  toSpliced(start: number, deleteCount: number, ...items: Item[]): Keyed.List<Item, Standard>;
  toSpliced(start: number, deleteCount: number, ...items: Standard[]): Standard[];
  toSpliced(start: number, deleteCount: number, ...items: Item[]): Keyed.List<Item, Standard>;
  toSpliced(start: number, deleteCount?: number): Keyed.List<Item, Standard>;

  toReversed(): Keyed.List<Item, Standard>;
  toSorted(compare?: (a: Item, b: Item) => number): Keyed.List<Item, Standard>;
}
