import { join } from "node:path";
import { setFlagsFromString } from "node:v8";
import { Worker } from "node:worker_threads";
import type { Findings } from "./findings";
import type { Request } from "./run";
import { Stop } from "./stop";
import type { Message } from "./worker";

/** Shows the latest step on one line of a terminal, from the first second on. Gives the function that clears it. */
function showProgress(step: () => string): () => void {
  const { stderr } = process;
  if (!stderr.isTTY) return () => {};
  const show = (line: string): void => void stderr.write(`\r\x1b[K${line.slice(0, (stderr.columns || 80) - 1)}`);
  const timer = setInterval(() => show(`${Math.round(process.uptime())} s, ${step()}`), 1000);
  return () => {
    clearInterval(timer);
    show("");
  };
}

/** Does the compiling on a thread of its own. */
export function find(request: Request): Promise<Findings> {
  let step = "listing the files";
  const clear = showProgress(() => step);
  // Each trial leaves a checker behind. By default the heap would grow to four times what is in use before that is freed.
  setFlagsFromString("--heap-growing-percent=30");
  const worker = new Worker(join(__dirname, "worker.js"), { workerData: request });
  return new Promise<Findings>((resolve, reject) => {
    worker.on("message", (message: Message) => {
      if ("step" in message) step = message.step;
      else if ("stop" in message) reject(new Stop(message.stop));
      else resolve(message.findings);
    });
    worker.on("error", (error: NodeJS.ErrnoException) => {
      const remedy = "Run it again with NODE_OPTIONS=--max-old-space-size=8192.";
      reject(error.code === "ERR_WORKER_OUT_OF_MEMORY" ? new Stop(`${step}: out of memory. ${remedy}`) : error);
    });
    worker.on("exit", () => reject(new Stop(`${step}: the compiler ended without an answer.`)));
  }).finally(clear);
}
