// Resolves to whether a service worker holds the whole site.
export async function keepOffline(script) {
  try {
    const registration = await navigator.serviceWorker.register(script);
    // A worker becomes active only once its release is complete.
    if (registration.active) {
      registration.update().catch(() => undefined);
      return true;
    }
    const worker = registration.installing ?? registration.waiting;
    return await new Promise((resolve) => {
      worker.addEventListener("statechange", () => {
        if (worker.state === "activated") resolve(true);
        else if (worker.state === "redundant") resolve(false);
      });
    });
  } catch {
    // No HTTPS, or storage is denied.
    return false;
  }
}
