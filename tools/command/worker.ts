// The thread that compiles. If a compiler runs out of memory here, the main thread can still say so.
import { parentPort, workerData } from "node:worker_threads";
import type { Findings } from "./findings";
import { findingsOf, type Request } from "./run";
import { Stop } from "./stop";

export type Message = { step: string } | { findings: Findings } | { stop: string };

const send = (message: Message): void => parentPort?.postMessage(message);

try {
  send({ findings: findingsOf(workerData as Request, (step) => send({ step })) });
} catch (error) {
  if (!(error instanceof Stop)) throw error;
  send({ stop: error.message });
}
