import { mapSubjects, mapUses, ownerSubjects, ownerUses } from "./checks";
import type { Program } from "./compile";
import { listSubjects, listUses } from "./lists";
import { domTypes, generatedShapes } from "./subjects";
import { furtherUses, mistakes, objectUses } from "./uses";
import { exportedUses, valueUses } from "./values";

const writtenUses = [...objectUses, ...furtherUses, ...mistakes];

/** The parts of the cross check, by their names on the command line. */
export const parts: Record<string, () => Omit<Program, "version">> = {
  lists: () => ({ subjects: listSubjects, uses: listUses }),
  maps: () => ({ subjects: mapSubjects, uses: mapUses }),
  owners: () => ({ subjects: ownerSubjects, uses: ownerUses }),
  values: () => ({ subjects: listSubjects, uses: valueUses }),
  exported: () => ({ subjects: listSubjects, uses: exportedUses, emits: true }),
  shapes: () => ({ subjects: generatedShapes, uses: writtenUses, lib: ["esnext", "dom"] }),
  dom: () => ({ subjects: domTypes(), uses: objectUses, lib: ["esnext", "dom"] }),
};
