#!/usr/bin/env bash
# Generated Parquet, in blocks. Arguments: [SETTING=VALUE...] [Spark options]. The file lists them.
# shellcheck disable=SC2154 # scripts/bench sets $scratch
#
# Without Spark options it runs embedded in a heap of SDA_BENCH_HEAP (1g), which the driver shares
# with its tasks. With them, as in `--master URL --driver-memory 1g --executor-memory 2g`, the heap
# that it reports is the driver's alone: the most that was live after a full collection, of which
# Spark is asked for one every five seconds.
commands=discover       # or screen, or both with a comma
features=100000,1000000 # every size is run with every number of samples
samples=100
covariates=0 # with any, the samples are two groups; without, their mean is tested
twins=100    # or splits
format=tsv
keep='' # a folder in which the generated data stay, for the next run
while [[ ${1:-} =~ ^(commands|features|samples|covariates|twins|format|keep)= ]]; do
  declare "$1"
  shift
done
if (($# > 0)) && [[ $1 != --* ]]; then
  echo "Error: $1 is neither a setting of scripts/benchmarks/blocks.sh nor a Spark option." >&2
  exit 2
fi
spark=("$@")
collector="-XX:+UseParallelGC -Xlog:gc:file=$scratch/gc.log -Dspark.cleaner.periodicGC.interval=5s"
((${#spark[@]} == 0)) || spark+=(--driver-java-options "$collector --add-modules=jdk.incubator.vector" --)
groups=$((covariates > 0 ? 2 : 1))

# FEATURES SAMPLES FOLDER. Effects are 1 to 3 standard errors, whatever the samples.
generate() {
  local error took
  error=$(awk "BEGIN { print $groups / sqrt($2) }")
  took=$(seconds scripts/sda generate --p "$1" --n "$2" --groups "$groups" --structure ar --rho 0.8 \
    --size "$(awk "BEGIN { print 2 * $error }")" --spread "$error" --format parquet --out "$3")
  echo "$1 features by $2 samples: generated in $took s"
}

# FOLDER. Prints its sample sheet with the covariates x1, x2 and so on.
with_covariates() {
  awk -v count="$covariates" 'BEGIN { srand(1) } {
    for (k = 1; k <= count; k++) $0 = $0 "\t" (NR == 1 ? "x" k : rand())
    print
  }' "$1/samples.tsv"
}

# COMMAND FOLDER
time_command() {
  local options=(--data "$2/data.parquet" --format "$format" --out "$scratch/out") whole live found
  if [[ $1 == screen ]]; then options+=(--blocks 1000 --splits "$twins"); else options+=(--twins "$twins"); fi
  if ((covariates > 0)); then
    with_covariates "$2" >"$scratch/samples.tsv"
    options+=(--samples "$scratch/samples.tsv" --group group --covariates "$(seq -s, -f 'x%g' "$covariates")")
  fi
  # Text is scored from disk, so that scoring adds nothing to the run that is measured.
  [[ $format == tsv ]] || options+=(--truth "$2/truth.tsv")
  rm -rf "$scratch/gc.log" "$scratch/out"
  whole=$(SDA_JAVA_OPTS="${SDA_JAVA_OPTS:-} -Xmx${SDA_BENCH_HEAP:-1g} $collector" \
    seconds scripts/sda ${spark[@]+"${spark[@]}"} "$1" "${options[@]}")
  live=$(sed -n 's/.*Pause Full.*->\([0-9]*\)M.*/\1/p' "$scratch/gc.log" | sort -n | tail -1)
  if [[ $format == tsv ]]; then
    found=$(score "$2/truth.tsv")
  else
    found=$(printf 'FDP %.3f, power %.3f' "$(in_summary fdp)" "$(in_summary tdp)")
  fi
  echo "$1: $whole s ($(in_summary read) reading, $(in_summary compute) computing); $found; live heap ${live:-?} MB"
}

for p in ${features//,/ }; do
  for n in ${samples//,/ }; do
    data=${keep:-$scratch}/data-$p-$n-$groups
    [[ -f $data/truth.tsv ]] || generate "$p" "$n" "$data"
    for command in ${commands//,/ }; do
      printf '%s features by %s samples, ' "$p" "$n"
      time_command "$command" "$data"
    done
    [[ -n $keep ]] || rm -rf "$data"
  done
done
