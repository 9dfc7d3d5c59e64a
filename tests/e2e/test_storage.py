"""No work is lost: over a reload, a crash, a full store, two tabs, a new release or a backup."""

import io
import json
import zipfile
from dataclasses import replace

from playwright.sync_api import expect
from tests.e2e.pages import download, field, fill, go, open_file, press, value
from tests.e2e.storage import (
    FILL_LOCAL_STORAGE,
    break_database,
    second_tab,
    stored,
    wait_written,
)
from tests.project.test_frozen_samples import SAMPLES
from tests.support.logos import LOGO
from tests.support.photos import ALBUM, NOTED, archive, camera_jpeg, job_files
from tests.support.reports import choosing

from carichi.existing.migration import migrated
from carichi.project.file import dump_project, load_project
from carichi.project.file.job import Job, load_job
from carichi.project.report import Letterhead

NAME = "Nome del progetto"
PUT_LOCAL = "kept => { for (const key in kept) localStorage[key] = JSON.stringify(kept[key]); }"
PUT_DATABASE = """async (kept) => {
  const opening = indexedDB.open("carichi-projects");
  await new Promise((ok) => (opening.onsuccess = ok));
  const transaction = opening.result.transaction(Object.keys(kept), "readwrite");
  const held = (name, it) => name === "photos" ? Uint8Array.fromBase64(it).buffer : it;
  for (const name in kept) {
    const store = transaction.objectStore(name);
    for (const key in kept[name]) store.put(held(name, kept[name][key]), key);
  }
  await new Promise((ok) => (transaction.oncomplete = ok));
}"""


def names(page):
    return page.locator("[data-command=stored] strong")


def notices(visit):
    return visit.page.locator("#notices")


def sample(name):
    return (SAMPLES / name).read_bytes()


def add_photo(visit):
    photo = {"name": "hole.jpg", "mimeType": "image/jpeg", "buffer": camera_jpeg()}
    visit.page.set_input_files("#field-note-site-files", photo)
    visit.settle()


def expect_photo(visit):
    expect(visit.page.locator(".shot img")).to_have_js_property("naturalWidth", 64)


def test_two_tabs_follow_each_other_and_a_clash_keeps_both_versions(app):
    go(app, "projects")
    fill(app, NAME, "first")
    other = second_tab(app)
    other.get_by_label(NAME).fill("second")
    expect(field(app, NAME)).to_have_value("second")
    fill(app, NAME, "third")
    expect(names(other)).to_have_text(["third"])

    # A write that this tab is not told of, as when both tabs save at the same moment.
    other.evaluate("() => { BroadcastChannel.prototype.postMessage = () => {}; }")
    other.evaluate("() => { Storage.prototype.setItem = () => { throw new Error(); }; }")
    other.get_by_label(NAME).fill("theirs")
    expect(names(other)).to_have_text(["theirs"])
    fill(app, NAME, "mine")
    expect(notices(app)).to_contain_text("altra scheda")
    for page in (app.page, other):
        expect(names(page)).to_have_text(["mine", "theirs"])


def test_a_tab_that_dies_before_the_database_answers_loses_nothing(app):
    fill(app, "Comune", "Enna")
    wait_written(app)
    break_database(app, "full")
    fill(app, "Altitudine", "950")
    app.page.close(run_before_unload=False)
    app.page = app.context.new_page()
    app.goto()
    assert value(app, "site.altitude") == 950
    go(app, "projects")
    expect(names(app.page)).to_have_count(1)


def test_a_full_store_is_reported_and_the_work_survives_a_reload_and_reaches_a_file(app):
    app.page.on("dialog", lambda dialog: dialog.accept())
    app.page.evaluate(FILL_LOCAL_STORAGE)
    break_database(app, "full")
    fill(app, "Comune", "Enna")
    warning = app.page.locator("#notices [role=alert]")
    expect(warning).to_contain_text("piena")
    add_photo(app)
    app.page.wait_for_function("Object.keys(sessionStorage).some((key) => key.includes('photo'))")
    app.reload()
    assert value(app, "site.altitude") == 931
    expect(warning).to_contain_text("piena")
    expect_photo(app)
    assert len(load_job(download(app, "Salva")[1]).album) == 1

    break_database(app, "")
    fill(app, "Altitudine", "950")
    expect(warning).to_have_count(0)
    assert len(stored(app, "photos")) == len(stored(app, "projects")) == 1


def test_with_storage_denied_the_app_still_works_and_says_so(open_app):
    visit = open_app(wait=False)
    visit.context.add_init_script("""
      for (const name of ["localStorage", "sessionStorage", "indexedDB"]) {
        Object.defineProperty(window, name, { get() { throw new Error("denied"); } });
      }""")
    visit.reload()
    fill(visit, "Comune", "Enna")
    assert value(visit, "site.altitude") == 931
    expect(visit.page.locator("#notices [role=alert]")).to_contain_text("bloccata")
    go(visit, "projects")
    expect(visit.page.locator("#main")).to_contain_text("archivio del browser non si legge")
    press(visit, "Backup di tutti i progetti")
    expect(notices(visit)).to_contain_text("Il backup non è riuscito")


def test_what_each_release_kept_opens_and_moves_only_once_read_back(app):
    old = {"carichi.project.foreign": {"of": "another shape"}}
    for version in (1, 2):
        kept = json.loads(sample(f"v{version}.storage.json"))
        old[f"carichi.project.v{version}"] = kept[f"carichi.project.{kept['carichi.current']}"]
    app.page.evaluate(PUT_LOCAL, old | {"carichi.current": "v2"})
    app.page.evaluate(PUT_DATABASE, json.loads(sample("v2-visit.database.json")))

    def left():
        found = app.page.evaluate("({ ...localStorage })")
        return {key: json.loads(found[key]) for key in found if key.startswith("carichi.project.")}

    break_database(app, "lossy")
    app.reload()
    assert value(app, "site.altitude") == 383
    go(app, "projects")
    expect(names(app.page)).to_have_count(3)
    assert left() == old

    break_database(app, "")
    app.reload()
    app.page.wait_for_function(
        "!localStorage['carichi.project.v1'] && !localStorage['carichi.project.v2']"
    )
    assert list(left()) == ["carichi.project.foreign"]
    files = {"v1": "v1.carichi.json", "v2": "v2.carichi.json", "visit": "v2-visit.carichi.zip"}
    for id, file in files.items():
        go(app, "projects")
        expect(names(app.page)).to_have_count(3)
        app.page.click(f"[data-id={id}]")
        app.page.wait_for_selector("[data-section=site]")
        saved = load_job(sample(file))
        assert load_job(download(app, "Salva")[1]) == Job(migrated(saved.project), saved.album)


def test_a_backup_restores_everything_elsewhere_and_replaces_nothing(open_app):
    app, branded = open_app(), choosing(NOTED, letterhead=Letterhead(logo=LOGO))
    plain = replace(branded, name="Plain", site_notes=())
    open_file(app, archive(job_files(branded)), "job.carichi.zip")
    open_file(app, dump_project(plain).encode())
    go(app, "firm")
    fill(app, "Nome dello studio", "Studio")
    go(app, "projects")
    unfiled = app.page.locator(".unfiled")
    expect(names(app.page)).to_have_count(2)
    expect(unfiled).to_have_count(0)
    fill(app, NAME, "Città")
    expect(unfiled).to_contain_text("Modificato dopo il file")
    _name, backup = download(app, "Backup di tutti i progetti")
    expect(unfiled).to_have_count(0)
    wait_written(app)
    assert list(stored(app, "logos").values()) == [LOGO]
    assert not any("base64" in text for text in stored(app, "texts").values())
    with zipfile.ZipFile(io.BytesIO(backup)) as packed:
        _list, first, second = map(packed.read, packed.namelist())
    assert load_project(first) == replace(plain, name="Città")
    assert load_job(second) == Job(branded, ALBUM)

    fill(app, NAME, "Later")
    for _again in range(2):
        open_file(app, backup, "backup.zip")
        expect(notices(app)).to_contain_text(
            f"ripristinati: {1 - _again}. Già presenti: {1 + _again}"
        )
        expect(names(app.page)).to_have_text(["Later", "Città", NOTED.name])

    new = open_app()
    open_file(new, backup[:-40], "backup.zip")
    expect(notices(new)).to_contain_text("incompleto")
    break_database(new, "full")
    open_file(new, backup, "backup.zip")
    expect(notices(new)).to_contain_text("non c'è spazio per: 1-Città.carichi.json")
    break_database(new, "")
    open_file(new, backup.replace(b'"height":3', b'"height":4', 1), "backup.zip")
    expect(notices(new)).to_contain_text("più recente: 1-Città.carichi.json")
    expect(names(new.page)).to_have_text([NOTED.name])
    expect(new.page.get_by_role("heading", name="Studio", exact=True)).to_be_visible()
    assert {key: bytes(each) for key, each in stored(new, "photos").items()} == ALBUM

    # A photo goes with the last project that has it.
    names(new.page).click()
    go(new, "projects")
    press(new, "Duplica")
    for left in (ALBUM, {}):
        press(new, "Elimina")
        press(new, "Elimina per sempre")
        assert stored(new, "photos").keys() == left.keys()
    assert stored(new, "logos") == {}


def test_the_frozen_backup_is_restored(app):
    open_file(app, sample("v2-visit.backup.zip"), "backup.zip")
    expect(notices(app)).to_contain_text("ripristinati: 1.")
    names(app.page).click()
    assert load_job(download(app, "Salva")[1]) == load_job(sample("v2-visit.carichi.zip"))
