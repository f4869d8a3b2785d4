const CHECK_EVERY_MS = 250;

/**
 * npm passes a signal on to the shell that runs its script. Where that is dash, as on Debian, the
 * shell dies alone, and the server would live on and keep its port.
 */
export function stopWithNpm() {
  if (!process.env.npm_lifecycle_event) {
    return;
  }

  const shell = process.ppid;

  const timer = setInterval(() => {
    if (process.ppid !== shell) {
      clearInterval(timer);
      process.kill(process.pid, 'SIGTERM');
    }
  }, CHECK_EVERY_MS).unref();
}
