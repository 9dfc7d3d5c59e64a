// Runs in the page before its own scripts. Times are taken here, out of reach of Playwright's delays.
self.probe = {
  ready: new Promise((resolve) => {
    const check = () => document.documentElement.hasAttribute("data-ready") && resolve(performance.now());
    new MutationObserver(check).observe(document, { subtree: true, attributeFilter: ["data-ready"] });
  }),

  // When snow, wind and temperature are first in a frame. `typed` is the comune, on a first visit.
  answered(typed) {
    const isShown = (key) =>
      document.querySelector(`[data-key="${key}"][data-value]`)?.checkVisibility({ visibilityProperty: true });
    return new Promise((resolve) => {
      const look = () => {
        const input = document.querySelector('input[data-field="site.comune"]');
        if (typed && input) {
          input.value = typed;
          typed = "";
          input.dispatchEvent(new Event("input", { bubbles: true }));
        }
        if (["snow.qsk", "wind.vb", "temperature.t_min"].every(isShown)) setTimeout(() => resolve(performance.now()));
        else requestAnimationFrame(look);
      };
      requestAnimationFrame(look);
    });
  },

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
    const elapsed = await this.time(() => (location.hash = section));
    if (!document.querySelector(`[data-section="${section}"]`)) throw new Error(`No section ${section}`);
    return elapsed + (await this.tap(tap));
  },

  async tap(name) {
    const button = document.querySelector(`[data-action="${name}"]:not([aria-pressed=true], [aria-expanded=true])`);
    return button ? this.time(() => button.click()) : 0;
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

  // The actions that lead to the pages of the open section.
  pages: () =>
    [...document.querySelectorAll("#main [data-action][aria-pressed]")]
      .map(({ dataset }) => dataset.action)
      .filter((name) => /\.page\.\d+$|^seismic\.[a-z]+$/.test(name)),

  // Pairs of a name and a time, for `rounds` edits in each of `most` fields from all over the page.
  // Each field then gets its value back. A page with no number has its other controls used instead.
  async editAround(most, rounds) {
    const all = (selector) => [...document.querySelectorAll(`#main ${selector}`)];
    const kinds = ["input[inputmode][data-field]", "input[type=text][data-field]", "select[data-field]"];
    const fields = kinds.map(all).find(({ length }) => length)?.map(({ dataset }) => dataset.field) ?? [];
    const count = Math.min(most, fields.length);
    const times = [];
    for (let index = 0; index < count; index++) {
      const field = fields[Math.floor((index * fields.length) / count)];
      const control = () => all(`[data-field="${field}"]`)[0];
      const type = (value) => {
        control().value = value;
        return this.time(() => control().dispatchEvent(new Event("input", { bubbles: true })));
      };
      if (!control()) continue;
      const { value, placeholder, options } = control();
      const start = parseFloat((value || placeholder || "").replace(",", ".").replace("−", "-")) || 1;
      const step = start >= 40 ? 1 : 0.01;
      for (let round = 1; round <= (rounds * most) / count && control(); round++) {
        const typed = options?.[round % options.length].value ?? `${+(start + round * step).toFixed(2)}`;
        times.push([field, await type(typed)]);
      }
      if (control()) await type(value);
    }
    for (let button; times.length < most * rounds && (button = all('[data-action^="review.confirm."]')[0]); ) {
      times.push(["confirm", await this.time(() => button.click())]);
    }
    return times;
  },
};
