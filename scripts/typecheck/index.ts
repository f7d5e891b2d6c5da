import { commandOf, newest } from "../lib/compilers";
import { main } from "../lib/main";
import { root } from "../lib/project";
import { succeed } from "../lib/run";

main(() => {
  for (const project of [".", "types"]) succeed(root, ...commandOf(newest), "-p", project);
});
