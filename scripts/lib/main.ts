/** Runs a script. A failure prints its message, without a stack, and sets the exit code. */
export function main(script: () => Promise<void> | void): void {
  Promise.resolve()
    .then(script)
    .catch((error: unknown) => {
      console.error(error instanceof Error ? error.message : error);
      process.exitCode = 1;
    });
}

/** The names given on a command line, or all if there are none. */
export function chosen(asked: string[], all: readonly string[]): string[] {
  const unknown = asked.find((name) => !all.includes(name));
  if (unknown) throw new Error(`${unknown} is not in the list. Choose from: ${all.join(", ")}`);
  return asked.length > 0 ? [...new Set(asked)] : [...all];
}
