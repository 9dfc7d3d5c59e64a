// The table of first answers, as the builder's site/first_answers.py writes it. Nothing is worked out here.

const MOST_SUGGESTIONS = 8;
// Python reads more than these, such as codes and coordinates. Those wait for it.
const PLAIN = /^([a-z'’. -]+)(?:\(([a-z]{2})\) *)?$/;

const folded = (text) => text.normalize("NFD").replace(/[\u0300-\u036f]/g, "").toLowerCase();
const keyOf = (name) => (name.match(/[a-z]+/g) ?? []).join(" ");
const escaped = (text) => text.replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);

export async function loadTable(url) {
  const response = await fetch(url);
  const unpacked = response.body.pipeThrough(new DecompressionStream("gzip"));
  const { names, provinces, codes, shared, parts } = await new Response(unpacked).json();
  const comuni = names.map((name, row) => {
    const code = codes[row];
    return { row, name, code, key: keyOf(folded(name)), label: `${name} (${code})`, province: provinces[code] };
  });
  const needProvince = new Set(shared);

  return {
    // The one comune that the text `names`, if any, and those that it may be the start of.
    search(text) {
      const [, name = "", code] = PLAIN.exec(folded(text)) ?? [];
      const key = keyOf(name);
      if (!key) return { suggestions: [] };
      const starting = comuni.filter((each) => each.key.startsWith(key));
      const whole = starting.filter((each) => each.key === key);
      const named = whole.find((each) => (code ? each.code === code.toUpperCase() : !needProvince.has(each.row)));
      const suggestions = code ? whole : [...new Set([...whole, ...starting])].slice(0, MOST_SUGGESTIONS);
      return { named, suggestions: named && (code || suggestions.length === 1) ? [] : suggestions };
    },

    partsOf: ({ row, name, province }) =>
      parts.map(({ shapes, cards }) =>
        card(shapes, cards[row]).replaceAll("\x01", escaped(name)).replaceAll("\x02", escaped(province)),
      ),
  };
}

function card(shapes, number) {
  for (const { count, pieces, columns } of shapes) {
    if (number < count) return pieces.map((piece, at) => (at % 2 ? columns[piece].split(" ")[number] : piece)).join("");
    number -= count;
  }
}
