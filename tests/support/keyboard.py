"""Working the board by keyboard."""

from playwright.sync_api import expect


def press(page, *keys):
    for key in keys:
        page.keyboard.press(key)


def answer_to(page, key="Enter"):
    """Press a key that makes the caller speak, and return what they say."""
    answers = page.locator("#anruf .said:not(.own)")
    before = answers.count()
    press(page, key)
    expect(answers).to_have_count(before + 1)
    return answers.last.inner_text()
