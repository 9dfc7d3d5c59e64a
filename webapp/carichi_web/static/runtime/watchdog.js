// A worker that the browser ends, for want of memory, sends no event. Nor does one that hangs.

const PATIENCE_SECONDS = 90;

// `lock` is the name of a lock that the worker holds for life. There are none without HTTPS.
export function watchWorker(worker, lock, onDeath) {
  // Not at once: the lock is also freed when the page is left.
  const died = () => setTimeout(onDeath, 200, "The worker has ended");
  if (lock) navigator.locks.request(lock, died);

  // Counted in ticks, so that the time that the device sleeps does not count.
  let waited = 0;
  worker.addEventListener("message", () => (waited = 0));
  setInterval(() => {
    const { busy, late } = document.documentElement.dataset;
    waited = busy !== undefined && !late && !document.hidden ? waited + 1 : 0;
    if (waited === PATIENCE_SECONDS) onDeath(`No answer for ${waited} s`);
  }, 1000);
}
