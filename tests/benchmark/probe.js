// Runs in the page before its own scripts. Times are taken here, out of reach of Playwright's delays.
self.probe = {
  ready: new Promise((resolve) => {
    const check = () => document.documentElement.hasAttribute("data-ready") && resolve(performance.now());
    new MutationObserver(check).observe(document, { subtree: true, attributeFilter: ["data-ready"] });
  }),

  // From `action` until the page has its answer, with plots mounted, and is laid out.
  async time(action) {
    const root = document.documentElement;
    // Frames of the previous action are over by then, as they are between two keystrokes.
    for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
    await new Promise((resolve) => setTimeout(resolve));
    const start = performance.now();
    await new Promise((resolve) => {
      const observer = new MutationObserver(() => {
        if (root.hasAttribute("data-busy")) return;
        observer.disconnect();
        resolve();
      });
      observer.observe(root, { attributeFilter: ["data-busy"] });
      action();
    });
    root.getBoundingClientRect();
    const elapsed = performance.now() - start;
    if (root.hasAttribute("data-fault")) throw new Error("Python raised an exception");
    return elapsed;
  },

  async open(section, tap) {
    let elapsed = await this.time(() => (location.hash = section));
    if (!document.querySelector(`[data-section="${section}"]`)) throw new Error(`No section ${section}`);
    const button = document.querySelector(`[data-action="${tap}"]:not([aria-pressed=true], [aria-expanded=true])`);
    if (button) elapsed += await this.time(() => button.click());
    return elapsed;
  },

  async edit(field, values) {
    const times = [];
    for (const value of values) {
      const input = document.querySelector(`input[data-field="${field}"]`);
      if (!input) throw new Error(`No field ${field}`);
      input.value = value;
      times.push(await this.time(() => input.dispatchEvent(new Event("input", { bubbles: true }))));
    }
    return times;
  },
};
