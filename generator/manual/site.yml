# Zensical's settings. site.py adds the navigation, which it reads from docs/index.md.
site_name: binancekit
site_description: The manual of an unofficial Python client for Binance
copyright: Unofficial. Binance neither maintains nor endorses it.
theme:
  font: false # web fonts would be requests to another host
  features: [content.code.copy, navigation.footer, navigation.indexes, navigation.prune, navigation.tabs, search.highlight, toc.follow]
  palette:
    - {media: "(prefers-color-scheme: light)", scheme: default}
    - {media: "(prefers-color-scheme: dark)", scheme: slate}
plugins: [search, offline]
extra_css: [manual.css]
extra:
  generator: false
  homepage: index.html # from disk, a link to a folder shows a list of files
  # With no file of this name, the offline plugin would load its own from a CDN.
  polyfills: [iframe-worker.js]
markdown_extensions:
  - attr_list
  - tables
  - toc: {permalink: true}
  - pymdownx.highlight
  - pymdownx.superfences
