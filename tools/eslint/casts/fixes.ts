import { Edits, type Change, type Deletion, type Edit } from "../../shared/casts";

// A linter applies one fix for each stretch of text, and oxlint does that only once. So edits that overlap are one fix.

interface Group {
  start: number;
  end: number;
  deletions: Deletion[];
  edits: Edit[];
}

function groupOf(edits: Edit[], deletions: Deletion[], offsets: number[]): Group {
  const all = [...edits.flatMap(({ range }) => range), ...offsets];
  return { start: Math.min(...all), end: Math.max(...all), deletions, edits };
}

/** The fix of each deletion. It takes in those inside it, and an import with all the casts that have used it. */
export function fixesOf({ tree, deletions, imports }: Change): Map<Deletion, Edit> {
  const usersOf = (name: string): Deletion[] =>
    deletions.filter(({ range }) => tree.text.slice(...range).includes(name));
  const groups = [
    ...deletions.map((deletion) => groupOf(deletion.edits, [deletion], [...deletion.range])),
    ...imports.map(({ names, edits }) => {
      const users = names.flatMap(({ text }) => usersOf(text));
      return groupOf(
        edits,
        [],
        users.flatMap(({ range }) => range),
      );
    }),
  ];

  const merged: Group[] = [];
  for (const group of groups.sort((a, b) => a.start - b.start)) {
    const last = merged.at(-1);
    if (!last || last.end < group.start) merged.push(group);
    else {
      last.end = Math.max(last.end, group.end);
      last.deletions.push(...group.deletions);
      last.edits = [...last.edits, ...group.edits];
    }
  }

  return new Map(
    merged.flatMap(({ start, end, deletions: members, edits }) => {
      const text = new Edits(edits).applyTo(tree.text.slice(0, end)).slice(start);
      return members.map((deletion): [Deletion, Edit] => [deletion, { range: [start, end], text }]);
    }),
  );
}
