import { writeFileSync } from "node:fs";
import { main } from "../lib/main";
import { baseline, baselineFile } from "./baseline";

main(() => writeFileSync(baselineFile, baseline()));
