// How a type is told to be a built-in, or to inherit what it declares.
import { expectType } from "tsd";
import "../dist/global";

type Other = { other: 1 };
declare function some<T>(): T;

// A built-in keeps these on its prototype, so it stays when the check fails.
(o: AbortController | Other) => Object.hasOwn(o, "signal") || expectType<AbortController | Other>(o);
(o: AbortSignal | Other) => Object.hasOwn(o, "aborted") || expectType<AbortSignal | Other>(o);
(o: Blob | Other) => Object.hasOwn(o, "size") || expectType<Blob | Other>(o);
(o: CharacterData | Other) => Object.hasOwn(o, "data") || expectType<CharacterData | Other>(o);
(o: DOMException | Other) => Object.hasOwn(o, "code") || expectType<DOMException | Other>(o);
(o: Document | Other) => Object.hasOwn(o, "title") || expectType<Document | Other>(o);
(o: File | Other) => Object.hasOwn(o, "name") || expectType<File | Other>(o);
(o: FileList | Other) => Object.hasOwn(o, "length") || expectType<FileList | Other>(o);
(o: Node | Other) => Object.hasOwn(o, "nodeType") || expectType<Node | Other>(o);
(o: NodeList | Other) => Object.hasOwn(o, "length") || expectType<NodeList | Other>(o);
(o: Request | Other) => Object.hasOwn(o, "url") || expectType<Request | Other>(o);
(o: Response | Other) => Object.hasOwn(o, "ok") || expectType<Response | Other>(o);
(o: SharedArrayBuffer | Other) => Object.hasOwn(o, "growable") || expectType<SharedArrayBuffer | Other>(o);
(o: Text | Other) => Object.hasOwn(o, "wholeText") || expectType<Text | Other>(o);
(o: URL | Other) => Object.hasOwn(o, "href") || expectType<URL | Other>(o);
(o: WebSocket | Other) => Object.hasOwn(o, "readyState") || expectType<WebSocket | Other>(o);
(o: XMLHttpRequest | Other) => Object.hasOwn(o, "status") || expectType<XMLHttpRequest | Other>(o);
type Traced = { (): void; arguments: unknown[]; caller: any };
(o: Traced | Other) => Object.hasOwn(o, "arguments") || expectType<Traced | Other>(o);
(o: Traced | Other) => Object.hasOwn(o, "caller") || expectType<Traced | Other>(o);

// It owns these, so it is ruled out. An array owns its length, even if it has all the keys of a `FileList`.
(o: Event | Other) => Object.hasOwn(o, "isTrusted") || expectType<Other>(o);
(o: (File[] & { item(index: number): File }) | Other) => Object.hasOwn(o, "length") || expectType<Other>(o);

// Only what has all three of these methods is taken for a map or a set.
type Sized<Method extends string> = Iterable<1> & { size: number } & Record<Method, () => void>;
type Whole = Sized<"has" | "forEach" | "entries">;
(o: Whole | Other) => Object.hasOwn(o, "size") || expectType<Whole | Other>(o);
(o: Sized<"forEach" | "entries"> | Other) => Object.hasOwn(o, "size") || expectType<Other>(o);
(o: Sized<"has" | "entries"> | Other) => Object.hasOwn(o, "size") || expectType<Other>(o);
(o: Sized<"has" | "forEach"> | Other) => Object.hasOwn(o, "size") || expectType<Other>(o);

// One of these members shows that the declared keys need not be the object's own.
interface Counted {
  count: number;
}
expectType<Keyed.Keys<"count" | "reset">>(Object.keys(some<Counted & { reset(): void }>()));
expectType<string[]>(Object.keys(some<Counted & { toJSON(): string }>()));
expectType<string[]>(Object.keys(some<Counted & { toString(): string }>()));
expectType<string[]>(Object.keys(some<Counted & { valueOf(): number }>()));
expectType<string[]>(Object.keys(some<{ count: number; [Symbol.asyncIterator](): AsyncIterator<1> }>()));
expectType<string[]>(Object.keys(some<{ count: number; [Symbol.toStringTag]: string }>()));
expectType<string[]>(Object.keys(some<Counted & { [index: number]: string }>()));
