# What scripts/test-python needs.
channels:
  - conda-forge
dependencies:
  - python=3.12
  - pip
  - pyspark=4.1.2
  - pandas=3.0
  - anndata=0.13
  - pytest=9.1
  - mypy=1.20
  - pandas-stubs=3.0
  - ruff=0.16
