"""People at browsers, each with cookies of their own."""

from playwright.sync_api import expect

from tests.support.processes import program

QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]
expect.set_options(timeout=20_000)


def launch(playwright):
    return playwright.chromium.launch(
        executable_path=program("chromium", "chromium-browser", "google-chrome"), args=QUIET
    )


class People:
    """Opens pages on a running product, and collects their script errors and blocked resources."""

    def __init__(self, browser, product):
        self.browser, self.product, self.errors, self.contexts = browser, product, [], []

    def stranger(self, path="/", size=(1920, 1080), session=None, **options):
        viewport = {"width": size[0], "height": size[1]}
        context = self.browser.new_context(base_url=self.product.url, viewport=viewport, locale="de-DE", **options)
        self.contexts.append(context)
        context.on("weberror", lambda failure: self.errors.append(failure.error.stack))
        context.on("console", self._note)
        if session:
            context.add_cookies([{"name": "sessionid", "value": session, "url": self.product.url}])
        page = context.new_page()
        page.goto(path)
        return page

    def admin(self, path="/", **options):
        return self.stranger(path, session=self.product.admin_cookie, **options)

    def join(self, exercise, name, role="disponent", **options):
        page = self.stranger(f"/beitreten/?code={exercise['code']}&rolle={role}", **options)
        page.get_by_label("Ihr Name").fill(name)
        page.keyboard.press("Enter")
        expect(page.locator("body[data-connected=true]")).to_be_attached()
        return page

    def _note(self, message):
        if message.type == "error":
            self.errors.append(message.text)

    def close(self):
        for context in self.contexts:
            context.close()
