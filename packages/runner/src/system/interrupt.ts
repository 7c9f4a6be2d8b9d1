/**
 * A wrapper such as pnpm forwards a Ctrl-C that the terminal has already delivered, so a signal
 * within this interval of the first counts as a duplicate.
 */
const DUPLICATE_SIGNAL_WINDOW_MS = 500;

/**
 * Turns the first Ctrl-C or SIGTERM into a request to stop: the returned signal is aborted, with
 * the name of the system's signal as its reason. A second one ends the process. So does the first,
 * if it comes while `hasWorkToSave` is false.
 */
export function catchInterrupt(hasWorkToSave = (): boolean => true): AbortSignal {
  const controller = new AbortController();
  let firstSignalTime = Infinity;
  const onSignal = (name: NodeJS.Signals): void => {
    firstSignalTime = Math.min(firstSignalTime, Date.now());
    const shouldExit = controller.signal.aborted
      ? Date.now() > firstSignalTime + DUPLICATE_SIGNAL_WINDOW_MS
      : !hasWorkToSave();
    // Exiting by the signal, and not with an exit status, tells a shell to leave its loop as well.
    if (shouldExit) process.removeAllListeners(name).kill(process.pid, name);
    else controller.abort(name);
  };
  process.on("SIGINT", onSignal).on("SIGTERM", onSignal);
  return controller.signal;
}
