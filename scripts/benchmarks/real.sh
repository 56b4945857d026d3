#!/usr/bin/env bash
# discover and screen beside limma and sva on real studies. Arguments: FOLDER [REPLICATIONS [STUDY...]].
# shellcheck disable=SC2154 # scripts/bench sets $scratch
#
# FOLDER has a folder for each study, with data.csv.gz (features in rows), samples.csv and, where
# the true effects are known, truth.txt. real-studies.conf says what to compare in each, and the
# bundled leukemia study is always among them. With 0 replications nothing is planted.
if [[ ! -d ${1:-} ]]; then
  echo "Usage: scripts/bench real FOLDER [REPLICATIONS [STUDY...]]" >&2
  exit 2
fi
if ! Rscript -e 'library(sva); library(edgeR)' >/dev/null 2>&1; then
  echo "Error: the peers need R. scripts/benchmarks/peers.R says what to install." >&2
  exit 1
fi
run_java org.sparksda.bench.RealStudiesBenchmark "$scratch" "$1" "${2:-30}" "${@:3}"
