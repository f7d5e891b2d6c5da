export {};

declare global {
  namespace Keyed {
    /** The add-ons that change an overload of another entry. Each merges one flag into this interface. */
    interface AddOns {}
  }
}
