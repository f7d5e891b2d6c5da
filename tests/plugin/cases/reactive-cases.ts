// Refs, derived values, and async functions that nobody waits for.
import { all, guarded, type Invalid } from "./case";

const refs = "const users = ref(m), current = ref(a), other = ref(b);";
/** Checks a key, does something, and reads that key. */
const around = (key: string, declared: string, between: string) =>
  `${refs} ${declared}; if (users.value.has(${key})) { ${between}; use(users.value.get(${key})); }`;
const shouted = "const shouted = computed(() => current.value.toUpperCase())";

export const valid = {
  "a function that assigns another ref": around("current.value", "const pick = () => (other.value = b)", "pick()"),
  "a computed key while another ref changes": around("shouted.value", shouted, "other.value = b; m.set(b, user)"),
  "a $derived key while another variable changes": around("key", "const key = $derived(a.trim())", "b = a"),
  "a computed map while it grows": `const all = computed(() => o.m); if (all.value.has(a)) { o.m.set(b, user); use(all.value.get(a)); }`,
  "a computed key while another part of its source changes": around(
    "chosen.value.id",
    "const chosen = computed(() => o)",
    "o.next = b",
  ),
  "a computed key whose source is handed to other code": around(
    "key.value",
    "const key = computed(() => ids.join())",
    "fill(ids)",
  ),
  "a $derived field that is a map, while it grows":
    "class Store { own = m; all = $derived(this.own); read() { if (this.all.has(a)) { this.own.set(b, user); use(this.all.get(a)); } } }",
  "a removal after the await of a function that is not awaited": guarded(
    "const drop = async () => { await 0; m.delete(a); }; void drop()",
  ),
  "the same in a function that it calls": guarded(
    "const wipe = () => m.clear(), drop = async () => { const done = await flag; if (done) wipe(); }; void drop()",
  ),
  "the same in an inline function": guarded("void (async () => { await 0; m.clear(); })()"),
};

export const invalid: Invalid[] = [
  ...all("reassigned", {
    "a function that assigns the ref of the map": around("a", "function reset() { users.value = n; }", "reset()"),
    "a function that assigns the ref of the key": around(
      "current.value",
      "const pick = () => (current.value = b)",
      "pick()",
    ),
    "a function that is given the ref": around(
      "current.value",
      "const put = (to: { value: string }) => (to.value = b)",
      "put(current)",
    ),
    "the source of a computed key": around("shouted.value", shouted, "current.value = b"),
    "the same in a function": around("shouted.value", `${shouted}, pick = () => (current.value = b)`, "pick()"),
    "the source of its source": around(
      "short.value",
      `${shouted}, short = computed(() => shouted.value.slice(1))`,
      "current.value = b",
    ),
    "a source in a getter of several lines": around(
      "key.value",
      "const key = computed(() => { if (flag) return a; return o.id; })",
      "o.id = b",
    ),
    "a source that a helper of the getter reads": around(
      "key.value",
      "const keyOf = () => current.value, key = computed(() => keyOf())",
      "current.value = b",
    ),
    "a list from which a key is computed": around("key.value", "const key = computed(() => ids.join())", "ids.push(b)"),
    "a source that the getter destructures": around(
      "key.value",
      "const key = computed(() => { const { id } = o; return id; })",
      "o.id = b",
    ),
    "a ref that the getter hands to other code": around(
      "key.value",
      "const key = computed(() => same(current).value)",
      "current.value = b",
    ),
    "a property of what a computed returns": around("chosen.value.id", "const chosen = computed(() => o)", "o.id = b"),
    "the same by way of a second computed": around(
      "key.value",
      "const chosen = computed(() => (flag ? o : rows[0])), key = computed(() => chosen.value.id)",
      "o.id = b",
    ),
    "the source of a destructured $derived": around("id", "const { id } = $derived(o)", "o.id = b"),
    "a map from which a computed map is copied":
      "const all = computed(() => new Map([...m])); if (all.value.has(a)) { m.delete(a); use(all.value.get(a)); }",
    "the source of a $derived key": around("key", "const key = $derived(a.trim())", "a = b"),
    "the source of $derived.by, in a function": around(
      "key",
      "const key = $derived.by(() => a), pick = () => (a = b)",
      "pick()",
    ),
    "the source of a $derived field":
      "class Store { id = a; key = $derived(this.id.trim()); read() { if (m.has(this.key)) { this.id = b; use(m.get(this.key)); } } }",
    "the source of a computed map":
      "const all = computed(() => o.m); if (all.value.has(a)) { o.m = n; use(all.value.get(a)); }",
  }),
  ...all("removed", {
    "a removal from the map that a computed returns":
      "const all = computed(() => o.m); if (all.value.has(a)) { o.m.delete(a); use(all.value.get(a)); }",
    "a removal by way of a $derived map": guarded("const all = $derived(m); all.clear()"),
    "a removal before the first await": guarded("const drop = async () => { m.delete(a); await 0; }; void drop()"),
    "a removal after an await that may be skipped": guarded(
      "const drop = async () => { if (flag) await 0; m.delete(a); }; void drop()",
    ),
  }),
  ...all("paused", {
    "a removal in a function that is awaited": guarded(
      "const drop = async () => { await 0; m.clear(); }; await drop()",
    ),
  }),
];
