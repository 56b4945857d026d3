#!/usr/bin/env bash
# Whole commands of screen on the leukemia study. Arguments: any of readme, paper, all, cores.
# shellcheck disable=SC2154 # scripts/bench sets $scratch

# LABEL JVM_FLAGS [options of screen]
time_screen() {
  local whole
  whole=$(SDA_JAVA_OPTS="${SDA_JAVA_OPTS:-} $2" seconds scripts/sda screen \
    --data examples/leukemia/expression.csv.gz --samples examples/leukemia/samples.csv \
    --group mol_biol --contrast BCR/ABL,NEG --out "$scratch/out" --overwrite "${@:3}")
  echo "$1: $whole s, of which $(in_summary compute) s computing; $(in_summary discoveries) discoveries"
}

# SPLITS JVM_FLAGS
computing_seconds() {
  time_screen "12,625 probes" "-Xmx2g $2" --splits "$1" >/dev/null && in_summary compute
}

(($# > 0)) || set -- readme paper all
for part in "$@"; do
  case $part in
    readme)
      for _ in 1 2 3; do
        time_screen "1,263 probes, 1 GB" -Xmx1g --top-variance 0.1
        echo "an empty Spark job: $(empty_job) s"
      done
      ;;
    paper) time_screen "1,263 probes, the paper's preset" "" --top-variance 0.1 --preset paper ;;
    all) time_screen "12,625 probes, 2 GB" -Xmx2g ;;
    cores) compare_cores computing_seconds 100 300 ;;
    *)
      echo "Usage: scripts/bench leukemia [readme|paper|all|cores]..." >&2
      exit 2
      ;;
  esac
done
