// Which handlers Vue runs only while the conditions of the blocks around them hold. Those of DOM events and of a component's
// own events do. A lifecycle event that is missing here is checked without those conditions.

const lifecycleOfAnyTag = /^(?:vue:|vnode|hook:)(.*)/;
const lifecycleOfTransition = /^((?:before|after)?(?:appear|enter|leave)(?:cancelled)?)$/;

/** The end of an entering is not among them, since the block may be gone by then. */
const inside = new Set([
  "appear",
  "beforeappear",
  "beforeenter",
  "beforemount",
  "beforeupdate",
  "enter",
  "mounted",
  "updated",
]);

/** `after-leave` and `afterLeave` are one name. */
const plain = (name: string): string => name.replaceAll("-", "").toLowerCase();

/** No event is named by `@[name]`, nor by `v-on` with an object. */
export function handlerRunsInside(tag: string, event: string | undefined): boolean {
  const isTransition = ["transition", "transitiongroup"].includes(plain(tag));
  if (event === undefined) return !isTransition;
  const name = plain(event);
  const [, lifecycle] = lifecycleOfAnyTag.exec(name) ?? (isTransition ? lifecycleOfTransition.exec(name) : null) ?? [];
  return lifecycle === undefined || inside.has(lifecycle);
}
