"""The curation page in headless Chromium, and its server's guards: page_test.py PROGRAM

With SCREENSHOTS set to a folder, each view is saved there.
"""
import http.client
import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path
from urllib.parse import quote, urlsplit

try:
    from selenium import webdriver
    from selenium.webdriver.chrome.service import Service
    from selenium.webdriver.common.action_chains import ActionChains
    from selenium.webdriver.common.keys import Keys
    from selenium.webdriver.support.wait import WebDriverWait
except ImportError:
    webdriver = None

PROGRAM = os.path.abspath(sys.argv.pop(1))
HERE = Path(__file__).resolve().parent
AXE = HERE / "node_modules/axe-core/axe.min.js"
MARKUP = "<img src=x onerror=alert(1)>"
PROMPTS = f"""id,prompt
a,उसे सजा मिली है।
b,"नमस्ते {{name}}, आपका OTP 4821 है।"
c,अपना Router बंद करें & 2 दबाएं।
{MARKUP},कमला घर गई।
"""
os.environ.pop("AKSHARA_STORE", None)


class Served(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        (self.folder / "words.txt").write_text("घर\nजनपथ\nसमाचार\nअमरनाथ\nसिंचित\nकसरती\n")
        self.start()

    def start(self, **environment):
        self.server = subprocess.Popen(
            [PROGRAM, "serve", "words.txt"], cwd=self.folder, env=os.environ | environment,
            stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True)
        self.addCleanup(self.server.communicate)
        self.addCleanup(self.server.kill)
        self.address = self.server.stdout.readline().strip()
        self.assertRegex(self.address, r"^http://127\.0\.0\.1:\d+/$")

    def akshara(self, *arguments):
        return subprocess.run([PROGRAM, *arguments], cwd=self.folder, check=True, text=True,
                              capture_output=True).stdout

    def send(self, path, body=None, **headers):
        connection = http.client.HTTPConnection(urlsplit(self.address).netloc)
        self.addCleanup(connection.close)
        connection.request("GET" if body is None else "POST", path,
                           None if body is None else json.dumps(body),
                           {name.replace("_", "-"): value for name, value in headers.items()})
        return connection.getresponse()

    def ask(self, name, **fields):
        return json.load(self.send(f"/api/{name}", fields))


class Server(Served):
    def test_a_foreign_host_or_origin_is_refused_on_every_route(self):
        for path, body in (("/", None), ("/app.js", None), ("/sound?ipa=ka", None),
                           ("/api/queue", {}), ("/upload/validate", {}), ("/missing", None)):
            for headers in ({"Host": "site.invalid"}, {"Origin": "http://site.invalid"},
                            {"Origin": "null"}, {"Origin": "http://127.0.0.1:1"}):
                self.assertEqual(self.send(path, body, **headers).status, 403, (path, headers))
        own = self.send("/", Origin=self.address.rstrip("/"))
        self.assertEqual(own.status, 200)
        self.assertIn("default-src 'self'", own.headers["Content-Security-Policy"])

    def test_a_number_is_shown_as_its_words(self):
        word = self.ask("word", word="20")
        self.assertEqual((word["word"], word["readings"][0]["ipa"]), ("बीस", "biːs"))

    def test_large_and_malformed_requests_are_refused(self):
        self.assertEqual(self.send("/upload/validate", {}, Content_Length="99999999").status, 413)
        self.assertEqual(self.send("/api/word", {}, Content_Encoding="gzip").status, 411)
        for body in ({}, {"word": 1}, {"word": "жук"}, json.loads("[" * 50 + "]" * 50)):
            self.assertEqual(self.send("/api/word", body).status, 400, body)

    def test_a_stale_edit_is_refused(self):
        word = self.ask("word", word="लोकहित", marks=[2])
        self.akshara("exceptions", "add", "pronunciation", "लोकहित", "लोकऽहित")
        refusal = self.send("/api/save", word)
        self.assertEqual(refusal.status, 409)
        self.assertIn("changed elsewhere", json.load(refusal)["error"])
        self.assertNotIn("compound", self.akshara("exceptions", "list"))

    def test_each_click_makes_its_kind_of_exception(self):
        nasal = self.ask("word", word="अंत")["aksharas"][0]["nasal"]["segment"]
        for fields, entry in (({"word": "अंत", "flips": [nasal]}, ["bindu", "vowel"]),
                              ({"word": "कमलनाल", "marks": [2]}, ["compound", "कम+लनाल"])):
            made = self.ask("word", **fields)["entries"]
            self.assertEqual([[one["kind"], one["value"]] for one in made], [entry])

    def test_progress_survives_a_restart(self):
        seen = []
        for verdict in ("accepted", "skipped"):
            seen.append(self.ask("queue")["current"])
            self.ask("review", **seen[-1], verdict=verdict)
        self.server.kill()
        self.start()
        queue = self.ask("queue")
        self.assertEqual((queue["waiting"], queue["next"][-1]), (5, seen[1]["word"]))
        self.assertNotIn(seen[0]["word"], self.akshara("review", "words.txt"))

    @unittest.skipUnless(shutil.which("espeak-ng"), "espeak-ng is not installed")
    def test_candidates_sound_different(self):
        waves = {self.send("/sound?ipa=" + quote(ipa)).read()
                 for ipa in ("ˈkəm.laː", "kəm.ˈlaː", "ˈkə.mə.laː", "ɦə̃s", "ɦəns")}
        self.assertEqual([wave[:4] for wave in waves], [b"RIFF"] * 5)

    def test_without_espeak_it_says_how_to_get_sound(self):
        self.start(PATH=str(self.folder))
        self.assertIn("apt install espeak-ng", json.load(self.send("/sound?ipa=ka"))["error"])


@unittest.skipUnless(webdriver and shutil.which("chromedriver"), "Chromium is not installed")
class Browsed(Served):
    language = "en"

    def setUp(self):
        super().setUp()
        options = webdriver.ChromeOptions()
        for flag in ("headless=new", "no-sandbox", "disable-dev-shm-usage", "no-proxy-server",
                     "disable-background-networking", "mute-audio"):
            options.add_argument("--" + flag)
        options.add_experimental_option("prefs", {
            "download.default_directory": str(self.folder), "intl.accept_languages": self.language})
        self.browser = webdriver.Chrome(service=Service(shutil.which("chromedriver")),
                                        options=options)
        self.addCleanup(self.browser.quit)
        self.resize(1366, 650)
        self.browser.get(self.address)

    def resize(self, width, height):
        self.browser.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", {
            "width": width, "height": height, "deviceScaleFactor": 1, "mobile": False})

    def press(self, *keys):
        ActionChains(self.browser).send_keys(*keys).perform()

    def tab_to(self, selector):
        self.find(selector)
        for _ in range(80):
            if self.browser.execute_script(
                    "return document.activeElement.matches(arguments[0])", selector):
                return
            self.press(Keys.TAB)
        self.fail(f"the keyboard cannot reach {selector}")

    def use(self, selector):
        self.tab_to(selector)
        self.press(Keys.ENTER)

    def give_name(self):
        self.find("#name[open]")
        self.press("मीरा", Keys.ENTER)

    def bring_prompts(self):
        (self.folder / "prompts.csv").write_text(PROMPTS)
        self.go("start")
        self.find("#words-file").send_keys(str(self.folder / "prompts.csv"))
        self.find("#review-view:not([hidden]) .example")

    def downloaded(self, name):
        self.until((self.folder / name).exists)
        return self.until(lambda: (self.folder / name).read_text())

    def until(self, test):
        return WebDriverWait(self.browser, 20, 0.05).until(lambda _: test())

    def find(self, selector):
        return self.until(lambda: self.browser.find_element("css selector", selector))

    def shows(self, selector, text):
        script = "return document.querySelector(arguments[0])?.innerText ?? ''"
        self.until(lambda: text in self.browser.execute_script(script, selector))

    def go(self, view):
        self.find(f"nav a[href='#{view}']").click()
        self.find(f"#{view}-view:not([hidden])")

    def photograph(self, name):
        if "SCREENSHOTS" not in os.environ:
            return
        for width, scheme in ((400, "dark"), (1366, "light")):
            self.browser.execute_cdp_cmd("Emulation.setEmulatedMedia", {
                "features": [{"name": "prefers-color-scheme", "value": scheme}]})
            self.resize(width, 650)
            self.browser.save_screenshot(f"{os.environ['SCREENSHOTS']}/{name}-{scheme}.png")


class Page(Browsed):
    def test_review_by_keyboard(self):
        self.shows("#queue", "0 of 6")
        self.press("2")
        self.give_name()
        self.shows("#queue", "1 of 6")
        self.assertEqual(len(self.ask("entries")["entries"]), 1)
        self.press("1")
        self.shows("#queue", "2 of 6")
        self.find("#undo").click()
        self.shows("#queue", "1 of 6")

    def test_fix_undo_validate_and_download(self):
        markup = "<img src=x onerror=alert(1)><b>नाम</b>"
        self.go("word")
        self.find("#word-input").send_keys("कमला")
        self.use("#derivation summary")
        self.shows("#word-result .ipa", "ˈkəm.laː")
        for note in ("", markup):
            self.find("#schwa-1").click()
            self.shows("#word-result .ipa", "ˈkə.mə.laː")
            if not note:
                self.photograph("word")
            self.find("#note").send_keys(note)
            self.find("#save").click()
            if not note:
                self.give_name()
            self.shows("#notice", "Saved")
            if not note:
                self.find("#undo").click()
                self.shows("#word-result .ipa", "ˈkəm.laː")

        self.go("exceptions")
        self.shows(".note", markup)
        self.assertEqual(self.browser.find_elements("css selector", "main img"), [])
        self.photograph("exceptions")
        self.find(".edit").click()
        self.find("#editor-note").send_keys("!")
        self.find("#editor-save").click()
        self.shows(".note", markup + "!")

        self.go("start")
        broken = self.folder / "broken.pls"
        broken.write_text(self.akshara("generate", "words.txt").replace(">घर<", ">घर & बार<"))
        self.find("#lexicon-file").send_keys(str(broken))
        self.shows("#findings", "not valid")
        self.shows("#findings pre", "<grapheme>घर & बार")
        self.use("#mend")
        self.use("#findings a[download]")
        self.assertIn(">घर &amp; बार<", self.downloaded("mended-broken.pls"))
        self.find("#words").send_keys("कमला\nघर")
        self.use("#review-these")
        self.shows("#queue", "of 2")
        self.go("lexicon")
        self.shows("#standing", "2 words")
        self.find("#generate").click()
        self.find("#generated a[download]").click()
        self.photograph("lexicon")
        lexicon = self.folder / "hindi.pls"
        self.until(lambda: lexicon.exists() and "</lexicon>" in lexicon.read_text())
        self.akshara("validate", "hindi.pls")
        self.assertIn(">ˈkə.mə.laː<", lexicon.read_text())

        self.go("exceptions")
        self.shows(".note", markup)
        self.browser.refresh()
        self.find(".remove").click()
        self.shows("#entries", "No exceptions yet")

    def test_prompts_table_and_a_colleagues_sheet(self):
        self.bring_prompts()
        self.go("prompts")
        self.shows("#prompt-list", "चार आठ दो एक")
        self.shows("#prompt-list", MARKUP)
        self.photograph("prompts")
        self.find("#token-2-2.doubted").click()
        self.until(lambda: self.find("#fix-say").get_attribute("value"))
        self.find("#fix-say").clear()
        self.find("#fix-say").send_keys("राउटर")
        self.shows("#fix-result", "raauTar")
        self.find("#fix-save").click()
        self.give_name()
        self.shows("#prompt-list", "अपना राउटर बंद")

        self.go("table")
        self.find("#table-text").send_keys("घ")
        self.until(lambda: len(self.browser.find_elements("css selector", "tbody tr")) == 1)
        self.find("#select-all").click()
        self.find("#accept-selected").click()
        self.shows("tbody", "accepted मीरा")
        self.photograph("table")
        self.find("#undo").click()
        self.shows("tbody", "not looked at")

        self.use("#team")
        self.use("#sheet")
        sheet = re.sub(r"(?m)^(कमला(,[^,]*){3}),,", r"\1,,कमऽला", self.downloaded("review.csv"))
        (self.folder / "back.csv").write_text(sheet)
        self.find("#sheet-file").send_keys(str(self.folder / "back.csv"))
        self.shows("#imported", "New fixes: 1")
        self.go("exceptions")
        self.use("#add")
        self.press("B2", Keys.TAB)
        self.shows("#fix-result", "bee do")
        self.use("#fix-save")
        self.shows("#entries", "B2")
        self.assertEqual(self.browser.find_elements("css selector", "main img"), [])

    def test_a_file_in_the_wrong_place_goes_to_the_right_one(self):
        self.bring_prompts()
        for name, text, place, shown in (
                ("empty.csv", "", "#read", "empty.csv is empty"),
                ("picture.gif", "GIF89a\1\0\1\0\nकम", "#read", "a picture or a sound"),
                ("a.pls", "<lexicon>", "#findings", "not valid"),
                ("back.csv", "word,verdict,say\nघर,ok,\n", "#imported", "Accepted: 1")):
            (self.folder / name).write_text(text)
            self.go("start")
            self.find("#words-file").send_keys(str(self.folder / name))
            if place == "#imported":
                self.give_name()
            self.shows(place, shown)
            self.assertEqual(self.ask("queue")["source"], "prompts.csv")

    def test_a_fix_names_its_prompts_and_shows_in_them(self):
        self.go("start")
        self.find("#words").send_keys("उसे सजा मिली\nफूलों से सजा")
        self.use("#review-these")
        self.find("#review-view:not([hidden])")
        self.go("prompts")
        self.find("#token-1-4").click()
        self.shows("#fix-result", "उसे सजा मिली")
        self.find("#fix-say").send_keys("r")
        self.shows("#fix-result", "Write it in Hindi letters")
        self.find("#fix-say").clear()
        self.find("#fix-say").send_keys("सज़ा")
        self.shows("#fix-result", "sazaa")
        self.find("#fix-save").click()
        self.give_name()
        self.shows("#prompt-list", "उसे सज़ा मिली")
        self.assertEqual(self.ask("preview", word="सजा")["say"], "सज़ा")
        self.go("exceptions")
        self.shows("#history", "सजा: added सज़ा")

    def test_both_languages_have_every_string(self):
        strings = self.browser.execute_async_script(
            "import('./strings.js').then((module) => arguments[0](module.STRINGS))")
        for key, (english, hindi) in strings.items():
            self.assertEqual(*(sorted(re.findall(r"{\w+}", text)) for text in (english, hindi)))
            self.assertRegex(english + hindi if key == "otherLanguage" else hindi, "[क-ह]", key)
            self.assertTrue(english, key)
        source = "".join(path.read_text() for path in (HERE / "../../src/web/page").iterdir())
        used = re.findall(r"""(?:\bt\('|data-t="|data-label=")([\w-]+)""", source)
        self.assertGreater(len(used), 100)
        self.assertEqual(set(used) - set(strings), set())


class WholePath(Browsed):
    language = "hi"

    def test_by_keyboard_in_both_languages(self):
        for title, difference, file in (("कौन-सा", "ज़, जैसे ज़रा में", "hindi.pls"),
                                        ("Which one", "ज़ as in ज़रा", "hindi.json")):
            is_first = file == "hindi.pls"
            self.use("nav a[href='#start']")
            self.tab_to("#words")
            self.press("उसे सजा मिली है।" if is_first else "जरा रुको", Keys.TAB)
            self.use("#review-these")
            self.shows("#review-view h1", title)
            self.shows("#queue", difference)
            self.photograph("review-hi" if is_first else "review-en")
            self.assertEqual(self.browser.execute_script(
                "return document.documentElement.scrollHeight - innerHeight"), 0)
            self.resize(400, 700)
            self.assertLessEqual(self.browser.execute_script(
                "return document.documentElement.scrollWidth"), 400)
            self.resize(1366, 650)
            self.press("n")
            self.shows("#fix-result", "za")
            self.use("#nukta-0")
            self.shows("#fix-result", "ja")
            self.photograph("fix")
            self.use("#fix-save")
            if is_first:
                self.give_name()
            self.use("#to-download")
            self.tab_to("#consumer")
            self.press("Amazon" if is_first else "Google")
            self.use("#generate")
            self.use("#generated a[download]")
            self.assertRegex(self.downloaded(file), "sə.d͡ʒa<" if is_first else "dʒə.ɾaː")
            self.use("#language")
            self.shows("#language", "हिन्दी" if is_first else "English")
        self.assertEqual(self.akshara("exceptions", "history").count("मीरा"), 2)


@unittest.skipUnless(AXE.exists(), "axe-core is not installed")
class Accessibility(Browsed):
    def serious_findings(self):
        self.browser.execute_script(AXE.read_text())
        found = self.browser.execute_async_script("axe.run().then(arguments[0])")["violations"]
        return [(one["id"], one["nodes"][0]["html"]) for one in found
                if one["impact"] in ("serious", "critical")]

    def test_axe_finds_nothing_serious(self):
        self.bring_prompts()
        views = {"start": "#loaded:not(:empty)", "review": ".choice", "lexicon": "#standing a",
                 "prompts": ".token", "table": "tbody tr", "word": ".empty", "exceptions": ".empty"}
        for other in ("English", "हिन्दी"):
            for view, content in views.items():
                self.go(view)
                self.find(f"#{view}-view {content}")
                self.assertEqual(self.serious_findings(), [], view)
            self.use("#add")
            self.assertEqual(self.serious_findings(), [], "the fix")
            self.press(Keys.ESCAPE)
            self.find("#language").click()
            self.shows("#language", other)


if __name__ == "__main__":
    unittest.main(verbosity=2)
