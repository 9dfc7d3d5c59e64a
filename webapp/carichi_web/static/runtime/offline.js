// Keeps the site on the device through the service worker, and offers each new release.

const state = document.documentElement.dataset;
const CHECK_EVERY_MS = 3600_000;
const DISMISSED = "carichi.offline-notice";

// A service worker announces its release once it has all of it.
export function offerUpdates(release) {
  attempt(() => {
    navigator.serviceWorker.onmessage = ({ data }) => {
      if (data.release !== release) state.update = "ready";
    };
  });
}

export async function keepOffline(script) {
  const check = async () => {
    if (document.hidden && state.offline) return;
    // A release that was complete stays so, whatever becomes of the next.
    if (await register(script)) return show("ready");
    if (state.offline !== "ready") show("unavailable", isSecureContext ? "storage" : "insecure");
  };
  addEventListener("online", check);
  document.addEventListener("visibilitychange", check);
  setInterval(check, CHECK_EVERY_MS);
  await check();
}

function show(offline, cause) {
  state.offline = offline;
  if (cause && attempt(() => localStorage.getItem(DISMISSED)) !== cause) state.offlineNotice = cause;
  else delete state.offlineNotice;
}

// Resolves to whether a service worker holds the whole site, and has it look for a new release.
async function register(script) {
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
    // No HTTPS, no connection, or storage is denied.
    return false;
  }
}

// Where storage is denied, merely naming it throws.
function attempt(use) {
  try {
    return use();
  } catch {}
}

// The page saves the project with each answer, so the reload waits for the last.
function reloadWhenAnswered() {
  if ("busy" in state && state.boot === "done") setTimeout(reloadWhenAnswered, 50);
  else location.reload();
}

const BUTTONS = {
  "update-now": reloadWhenAnswered,
  "update-later": () => delete state.update,
  "offline-dismiss"() {
    attempt(() => localStorage.setItem(DISMISSED, state.offlineNotice));
    delete state.offlineNotice;
  },
};

document.addEventListener("click", ({ target }) => BUTTONS[target.closest("button")?.id]?.());
