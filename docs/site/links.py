"""Finds the links of a built site that lead nowhere. Links to other sites are not followed."""

import os
from html.parser import HTMLParser
from pathlib import Path
from urllib.parse import unquote, urlsplit


class Page(HTMLParser):
    def __init__(self, path: Path) -> None:
        super().__init__()
        self.anchors: set[str] = set()
        self.links: set[str] = set()
        self.parts: set[str] = set()  # what a browser loads with the page: scripts, styles and pictures
        self.feed(path.read_text(encoding="utf-8"))

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        for name, value in attrs:
            if value and (name == "id" or (tag, name) == ("a", "name")):
                self.anchors.add(value)
            elif value and name in ("href", "src"):
                (self.parts if name == "src" or tag == "link" else self.links).add(value)


def broken_links(site: Path) -> list[str]:
    """Returns a sentence for each missing file, each missing anchor, and each part of a page that is on the network."""
    # Only a server shows 404.html, and its links begin at that server's root.
    pages = {path: Page(path) for path in sorted(site.rglob("*.html")) if path != site / "404.html"}
    faults = []
    for path, page in pages.items():
        for link in sorted(page.links | page.parts):
            url = urlsplit(link)
            target = Path(os.path.normpath(path.parent / unquote(url.path))) if url.path else path
            source = path.relative_to(site)
            if url.scheme or url.netloc:
                if url.netloc and link in page.parts:
                    faults.append(f"{source}: {link} would be loaded from the network")
            elif not (target.is_relative_to(site) and target.exists()):
                faults.append(f"{source}: {link} leads to no file")
            elif url.fragment and target in pages and unquote(url.fragment) not in pages[target].anchors:
                faults.append(f"{source}: {link} leads to no anchor")
    return faults
