# build.py copies this file beside a folder `pages`, which holds the README, docs/, KaTeX and the API reference.
site_name: rcpp
docs_dir: pages
strict: true
use_directory_urls: false

theme:
  name: material
  font: false # they would come from the network
  features: [navigation.sections, toc.integrate]
  palette:
    - {media: "(prefers-color-scheme: light)", scheme: default, primary: indigo}
    - {media: "(prefers-color-scheme: dark)", scheme: slate, primary: blue}

plugins: [search]

markdown_extensions:
  - sane_lists
  - toc: {permalink: true}
  - pymdownx.arithmatex: {generic: true}
  - pymdownx.highlight
  - pymdownx.superfences

extra_css: [katex/katex.min.css, style.css]
extra_javascript: [katex/katex.min.js, formulas.js]

nav:
  - Start: README.md
  - Using it:
      - docs/page.md
      - docs/shipping.md
      - docs/orders.md
      - docs/reading-orders.md
      - docs/order-words.md
      - docs/command-line.md
      - docs/formats.md
  - How it works:
      - docs/method.md
      - docs/pattern-master.md
      - docs/lower-bounds.md
      - docs/example.md
      - docs/planner.md
      - docs/size-classes.md
      - docs/plans.md
      - docs/shipping-method.md
      - docs/certificates.md
      - docs/loading-rules.md
      - docs/container-master.md
      - docs/oracle.md
      - docs/bounds.md
      - docs/corners.md
      - docs/branch-and-prune.md
      - docs/non-convex.md
      - docs/glossary.md
  - Programming:
      - docs/library.md
      - docs/python.md
      - docs/engine-python.md
      - docs/shape-tutorial.md
      - docs/plugin-tutorial.md
      - docs/plugins.md
      - docs/engine-tutorial.md
      - docs/engine.md
      - docs/engine-models.md
      - docs/engine-assignment.md
      - docs/engine-routing.md
      - api.md
      - docs/architecture.md
      - docs/contributing.md
  - Measurements:
      - docs/benchmarks.md
      - The paper's study: docs/study/tables.md
      - Against SCIP: docs/study/scip/tables.md
      - docs/campaigns.md
