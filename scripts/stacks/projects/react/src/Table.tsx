import { chunk, maxBy, sortBy } from "es-toolkit";
import { useMemo, useState, type ReactNode } from "react";
import * as R from "remeda";

interface Row {
  id: number;
  label: string;
}
const widths = { id: 4, label: 30 };

function Each<Item>(props: { items: readonly Item[]; show: (item: Item) => ReactNode }) {
  return props.items.map(props.show);
}

export function Table({ rows }: { rows: Row[] }) {
  const [shown, setShown] = useState<string[]>(Object.keys(widths));
  const cells = useMemo(() => rows.flatMap((row) => Object.entries(row)), [rows]);
  const widest = maxBy(Object.entries(widths), ([, width]) => width);
  const ordered = sortBy(Object.entries(widths), [([name]) => name.length]);
  const total = R.sumBy(Object.entries(widths), ([, width]) => width);
  const least = R.firstBy(Object.entries(widths), ([, width]) => width / total);
  // `sortBy` and `map` of remeda are mapped types, which need a plain array.
  const plain: [string, number][] = Object.entries(widths);
  const titles = R.pipe(
    plain,
    R.sortBy(([, width]) => width),
    R.map(([name]) => name.toUpperCase()),
  );
  return (
    <div title={widest?.[0].trim()} onClick={() => setShown(titles)}>
      <Each items={Object.entries(widths)} show={([name, width]) => shown.includes(name) && width.toFixed()} />
      <Each items={chunk(cells, 2)} show={(pair) => pair.map(([name]) => name.trim())} />
      {least?.[0].trim()}
      {ordered.map(([name, width]) => name.repeat(width))}
    </div>
  );
}
