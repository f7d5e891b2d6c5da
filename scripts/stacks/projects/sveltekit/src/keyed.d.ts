/// <reference types="keyed-types" />
/// <reference types="keyed-types/dynamic-keys" />
