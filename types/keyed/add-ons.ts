export {};

declare global {
  namespace Keyed {
    /** Has a flag for each add-on that is loaded and changes another entry. */
    interface AddOns {}
  }
}
