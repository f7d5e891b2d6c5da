export {};

declare global {
  namespace Keyed {
    /** An object that was found to own `Key`, although its type does not promise that. */
    interface Own<Key> {
      /** Keeps the object's type in the else branch. It exists in types only; the space hides it from completions. */
      readonly " own"?: (key: Key) => Key;
    }
  }
}
