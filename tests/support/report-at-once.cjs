// Most tests here never wait, so the process of a test file would send no result until its last test is done.
// A turn of the event loop before each test sends those so far. Only the process of a test file has this variable.
if (process.env.NODE_TEST_CONTEXT) {
  require("node:test").beforeEach(() => require("node:timers/promises").setImmediate());
}
