/** Runs a script. A failure prints its message, without a stack, and sets the exit code. */
export function main(script: () => Promise<void> | void): void {
  Promise.resolve()
    .then(script)
    .catch((error: unknown) => {
      console.error(error instanceof Error ? error.message : error);
      process.exitCode = 1;
    });
}
