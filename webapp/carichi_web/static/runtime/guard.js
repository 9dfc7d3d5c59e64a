// Inlined in the page, so that it runs even if no other script arrives: it reports a script or a
// style sheet that does not load, answers the button that tries again, and marks a button
// that is tapped before Python can answer it.
{
  const state = document.documentElement.dataset;

  const explain = async (url) => {
    const answer = await fetch(url, { cache: "no-store" }).then(
      ({ status, headers }) => `HTTP ${status}, ${headers.get("Content-Type")}`,
      ({ message }) => message,
    );
    const show = () => document.getElementById("boot-detail")?.replaceChildren(`${url}: ${answer}`);
    if (document.readyState === "loading") addEventListener("DOMContentLoaded", show);
    else show();
  };

  const onError = ({ target }) => {
    if (state.boot !== "loading" || !target.matches?.("[type=module], [rel=stylesheet]")) return;
    Object.assign(state, { boot: "failed", bootError: "download" });
    explain(target.src || target.href);
  };

  // A reload alone would take scripts from the browser's HTTP cache, damaged or not.
  const retry = async () => {
    const urls = [
      ...performance.getEntriesByType("resource").map((entry) => entry.name),
      ...[...document.querySelectorAll("link")].map((link) => link.href),
    ].filter((url) => /\.(js|css)$/.test(url));
    const options = { cache: "reload", signal: AbortSignal.timeout?.(5000) };
    await Promise.allSettled([...new Set(urls)].map(async (url) => (await fetch(url, options)).blob()));
    location.reload();
  };

  const markEarly = ({ target }) => {
    const button = state.boot === "loading" && target.closest?.("[data-early]");
    if (!button) return;
    for (const each of document.querySelectorAll("[data-early]")) each.dataset.early = "";
    button.dataset.early = "tapped";
  };

  addEventListener("click", markEarly);
  addEventListener("error", onError, true);
  addEventListener("click", ({ target }) => target.closest?.("#boot-retry") && retry());
  addEventListener("online", () => state.bootError === "download" && retry());
}
