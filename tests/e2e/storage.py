"""What the browser keeps, and the ways in which it fails to."""

from tests.e2e.harness import START_TIMEOUT_MS

READ = """async (name) => {
  const done = (request) => new Promise((ok) => (request.onsuccess = () => ok(request.result)));
  const database = await done(indexedDB.open("carichi-projects"));
  const store = database.transaction(name).objectStore(name);
  const [keys, values] = await Promise.all([done(store.getAllKeys()), done(store.getAll())]);
  database.close();
  const plain = (value) => (value instanceof ArrayBuffer ? [...new Uint8Array(value)] : value);
  return Object.fromEntries(keys.map((key, index) => [key, plain(values[index])]));
}"""

# The name of the window lasts over a reload: "full" aborts each write, and "lossy" drops it.
_FAULTS = """{
  const put = IDBObjectStore.prototype.put;
  IDBObjectStore.prototype.put = function (value, key) {
    if (window.name === "lossy" && this.name === "texts") value = value.slice(0, 100);
    const request = put.call(this, value, key);
    if (window.name === "full") request.onsuccess = () => this.transaction.abort();
    return request;
  };
}"""

FILL_LOCAL_STORAGE = """() => {
  for (let size = 2 ** 22, n = 0; size >= 1; ) {
    try { localStorage[n++] = "x".repeat(size); } catch { size /= 2; }
  }
}"""


def stored(visit, name):
    """One store of the database, by key."""
    return visit.page.evaluate(READ, name)


def break_database(visit, fault):
    """With no `fault` it works again."""
    if not visit.page.evaluate("'isBreakable' in window"):
        script = f"window.isBreakable = true; {_FAULTS}"
        visit.context.add_init_script(script)
        visit.page.evaluate(f"() => {{ {script} }}")
    visit.page.evaluate("fault => window.name = fault", fault)


def wait_written(visit):
    visit.page.wait_for_function(
        "![localStorage, sessionStorage].flatMap(Object.keys)"
        ".some((key) => /^carichi.(project|photo)[.]/.test(key))"
    )


def second_tab(visit):
    other = visit.context.new_page()
    other.goto(visit.page.url)
    other.wait_for_selector("html[data-ready]", state="attached", timeout=START_TIMEOUT_MS)
    return other
