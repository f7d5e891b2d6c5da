export {};

declare global {
  namespace Keyed {
    /** An object that was found to own `Key`, although its type does not promise that. */
    interface Own<Key> {
      // Keeps the object's type in the else branch. The space hides it from completions.
      /** The key that was found. It exists in types only; do not read it. */
      readonly " own"?: (key: Key) => Key;
    }
  }
}
