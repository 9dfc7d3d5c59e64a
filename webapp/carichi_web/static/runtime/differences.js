// Finds where two renderings differ from their text alone, so that the rest need not be parsed.

const BOXES = "div, section, details, fieldset";
// Text and attributes are escaped, so every "<" begins a tag.
const BOX_TAG = /<(\/?)(?:div|section|details|fieldset)(?=[\s>])[^>]*>/g;

// A box has its inner `html`, the `boxes` in it, and its `own` HTML, which is all but their content.
export function outline(html) {
  const open = [{ start: 0, from: 0, own: "", boxes: [] }];
  const close = (end) => {
    const { start, from, own, boxes } = open.pop();
    return { html: html.slice(start, end), own: own + html.slice(from, end), boxes };
  };
  for (const { 0: tag, 1: isEnd, index } of html.matchAll(BOX_TAG)) {
    if (!isEnd) {
      const start = index + tag.length;
      open.at(-1).own += html.slice(open.at(-1).from, start);
      open.push({ start, from: start, own: "", boxes: [] });
    } else if (open.length > 1) {
      const box = close(index);
      open.at(-1).boxes.push(box);
      open.at(-1).from = index;
    }
  }
  return open.length === 1 ? close(html.length) : { html, own: html, boxes: [] };
}

// The smallest boxes that hold every change, each with its new HTML. `element` must be as `before`
// describes it, but for the content of what `isKept`.
export function differences(element, before, after, isKept) {
  if (before.html === after.html) return [];
  const boxes = [...element.children].filter((child) => child.matches(BOXES));
  if (before.own !== after.own || boxes.length !== after.boxes.length) return [[element, after.html]];
  return boxes.flatMap((box, at) => (isKept(box) ? [] : differences(box, before.boxes[at], after.boxes[at], isKept)));
}
