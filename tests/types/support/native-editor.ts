import { spawn } from "node:child_process";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { commandOf, newest, strict } from "../../../scripts/lib/compilers";
import { scratch, writeFiles } from "../../../scripts/lib/files";
import { part, type Entry } from "../../../scripts/lib/project";
import { cursorIn, withoutCursor } from "./editor";

interface Message {
  id?: number | string;
  method?: string;
  result?: {
    contents?: { value: string };
    signatures?: { label: string; documentation?: string | { value: string } }[];
    activeSignature?: number;
  } | null;
}

/** The hovers and the signature help of TypeScript 7, which only its language server gives. */
export async function nativeEditorWith(...loaded: Entry[]) {
  const directory = scratch();
  const config = { compilerOptions: { ...strict, lib: ["esnext"] }, files: [...loaded.map(part), "main.ts"] };
  writeFiles(directory, { "tsconfig.json": JSON.stringify(config), "main.ts": "" });
  const uri = pathToFileURL(join(directory, "main.ts")).href;
  const server = spawn(commandOf(newest)[0], ["--lsp", "--stdio"], {
    cwd: directory,
    stdio: ["pipe", "pipe", "ignore"],
  });

  function send(message: object) {
    const body = JSON.stringify({ jsonrpc: "2.0", ...message });
    server.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
  }
  const waiting: ((result: Message["result"]) => void)[] = [];
  const ask = (method: string, params: object) =>
    new Promise<Message["result"]>((resolve) => send({ id: waiting.push(resolve) - 1, method, params }));

  let received = Buffer.alloc(0);
  server.stdout.on("data", (chunk: Buffer) => {
    received = Buffer.concat([received, chunk]);
    for (;;) {
      const [header = "", length = Infinity] =
        /^Content-Length: (\d+)\r\n\r\n/.exec(received.toString("latin1", 0, 40)) ?? [];
      const end = header.length + Number(length);
      if (received.length < end) return;
      const { id, method, result } = JSON.parse(received.toString("utf8", header.length, end)) as Message;
      received = received.subarray(end);
      if (!method) waiting[Number(id)]?.(result);
      else if (id !== undefined) send({ id, result: null });
    }
  });

  const capabilities = { textDocument: { hover: { contentFormat: ["markdown"] } } };
  await ask("initialize", { processId: process.pid, rootUri: pathToFileURL(directory).href, capabilities });
  send({ method: "initialized", params: {} });
  send({
    method: "textDocument/didOpen",
    params: { textDocument: { uri, languageId: "typescript", version: 0, text: "" } },
  });

  let version = 0;
  function askAtCursor(method: string, code: string) {
    const contentChanges = [{ text: withoutCursor(code) }];
    send({ method: "textDocument/didChange", params: { textDocument: { uri, version: ++version }, contentChanges } });
    const before = code.slice(0, cursorIn(code) - (method === "hover" ? 1 : 0)).split("\n");
    const position = { line: before.length - 1, character: before.at(-1)?.length };
    return ask(`textDocument/${method}`, { textDocument: { uri }, position });
  }

  return {
    async signature(code: string) {
      const { signatures = [], activeSignature = 0 } = (await askAtCursor("signatureHelp", code)) ?? {};
      const { label = "", documentation = "" } = signatures[activeSignature] ?? {};
      return { label, documentation: typeof documentation === "string" ? documentation : documentation.value };
    },
    async hover(code: string) {
      const shown = (await askAtCursor("hover", code))?.contents?.value ?? "";
      const [, type = "", documentation = ""] = /^```\w*\n([^]*?)\n```([^]*)/.exec(shown) ?? [];
      return { type: type.replace(/\s+/g, " "), documentation: documentation.trim() };
    },
    close: () => server.kill(),
  };
}
