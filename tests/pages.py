"""Read an HTML or Markdown page as a tree."""

from html.parser import HTMLParser
from pathlib import Path
from xml.etree.ElementTree import TreeBuilder

from markdown_it import MarkdownIt

VOID = {"meta", "br", "hr", "img"}


class _Reader(HTMLParser):
    def __init__(self):
        super().__init__()
        self.builder = TreeBuilder()
        self.builder.start("page", {})

    def handle_starttag(self, tag, attributes):
        self.builder.start(tag, {key: value or "" for key, value in attributes})
        if tag in VOID:
            self.builder.end(tag)

    def handle_endtag(self, tag):
        if tag not in VOID:
            assert self.builder.end(tag).tag == tag

    def handle_data(self, data):
        self.builder.data(data)


def read_html(text):
    reader = _Reader()
    reader.feed(text)
    return reader.builder.end("page")


def words(element):
    return "".join(element.itertext()).strip()


def entry(page, name):
    """The fields of a claim or a program of an audit report, by their headings."""
    (article,) = (a for a in page.iter("article") if words(a.find("h4/span")) == name)
    fields = dict(zip(map(words, article.iter("dt")), article.iter("dd"), strict=True))
    return {"": article.find("h4"), **fields}


def markdown(path):
    text = Path(path).read_text(encoding="utf-8")
    return read_html(MarkdownIt("commonmark").enable(["table", "strikethrough"]).render(text))
