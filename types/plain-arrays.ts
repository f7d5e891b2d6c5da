import "./array-includes";
import "./object-iteration";
import "./set-has";

// A plain array of exact keys would refuse `keys.includes(text)`. With array-includes and set-has, it takes any string.
declare global {
  namespace Keyed {
    interface AddOns {
      /**
       * `Object.keys`, `values` and `entries` return plain arrays of the exact items. So a generic
       * function, `new Set` and `new Map` see those items too, and `push` takes no other.
       *
       * @example
       * const size = { width: 4, height: 3 };
       * for (const side of new Set(Object.keys(size))) size[side] *= 2;
       */
      plainArrays: true;
    }
  }
}
