/// <reference types="keyed-types" />
/// <reference types="keyed-types/plain-arrays" />
