const CHECK_EVERY_MS = 500;

/**
 * Stops this process when its parent is gone. npm runs a script through a shell, which dies of a SIGTERM without
 * passing it on, and a first process that has rerun itself on another Node cannot pass on a SIGKILL.
 */
export function stopWithParent() {
  const parent = process.ppid;
  const check = setInterval(() => {
    if (process.ppid === parent) return;
    clearInterval(check);
    process.kill(process.pid, 'SIGTERM');
  }, CHECK_EVERY_MS).unref();
}
