#!/usr/bin/env bash
# Whole commands of discover. Arguments: leukemia, cores, contrasts, or counts FOLDER GROUP [BATCH].
# shellcheck disable=SC2154 # scripts/bench sets $scratch
#
# leukemia: beside an empty Spark job, and sva with limma.
# counts: beside the empty job and DESeq2. FOLDER has data.csv.gz and samples.csv, in which the
#   column GROUP holds two groups.
# cores [TWINS TWINS]: two cores against one, on leukemia.
# contrasts [FEATURES]: 20 treatments against one control, beside one of them.
leukemia=(--data examples/leukemia/expression.csv.gz --samples examples/leukemia/samples.csv --group mol_biol)

# Prints the seconds of the whole command, with these options.
discover() {
  seconds scripts/sda discover --out "$scratch/out" --overwrite "$@"
}

# DATA SAMPLES GROUP [BATCH]. Writes the study as peers.R reads it, which is not timed.
write_for_peers() {
  mkdir -p "$scratch/peer"
  gzip -dc "$1" >"$scratch/peer/data.csv"
  Rscript - "$scratch/peer" "${@:2}" <<'R'
arguments <- commandArgs(TRUE)
sheet <- read.csv(arguments[2], colClasses = "character")
samples <- names(read.csv(file.path(arguments[1], "data.csv"), nrows = 1, check.names = FALSE))[-1]
design <- model.matrix(reformulate(rev(arguments[-(1:2)])), sheet[match(samples, sheet[[1]]), ])
write.csv(design[, ncol(design):1], file.path(arguments[1], "design.csv"), row.names = FALSE)
R
}

# METHOD [options of discover]. Our times are the medians of SDA_BENCH_RUNS (3) runs, in turns.
beside_peer() {
  local theirs found ours=() empty=()
  theirs=$(seconds Rscript scripts/benchmarks/peers.R "$1" "$scratch/peer")
  found=$(awk -F'\t' 'NR > 1 && $2 != "NA" && $2 + 0 <= 0.1' "$scratch/peer/peers.tsv" | wc -l)
  for _ in $(seq "${SDA_BENCH_RUNS:-3}"); do
    ours+=("$(discover "${@:2}")")
    empty+=("$(empty_job)")
  done
  echo "discover: ${ours[*]} s, $(in_summary discoveries | head -1) discoveries"
  echo "an empty Spark job: ${empty[*]} s"
  echo "$1: $theirs s, $found discoveries"
  echo "$(median "${ours[@]}") $(median "${empty[@]}") $theirs" | awk -v peer="$1" '{
    printf "%.2f times the empty job; %.2f of %s, or %.2f beyond the empty job\n", $1 / $2, $1 / $3, peer, ($1 - $2) / $3
  }'
}

median() {
  printf '%s\n' "$@" | sort -n | sed -n "$((($# + 1) / 2))p"
}

# TWINS JVM_FLAGS
computing_seconds() {
  SDA_JAVA_OPTS="${SDA_JAVA_OPTS:-} $2" discover "${leukemia[@]}" --twins "$1" >/dev/null &&
    in_summary compute
}

# FEATURES. Half of 200 samples are controls, and the others have 20 treatments with the same effects.
many_contrasts() {
  local data=$scratch/data choice whole computing=()
  scripts/sda generate --n 200 --p "$1" --groups 2 --size 1.2 --spread 0.4 --out "$data" &>/dev/null
  awk 'BEGIN { FS = OFS = "\t" } $2 == "treated" { $2 = "drug" NR % 20 } 1' "$data/samples.tsv" \
    >"$scratch/samples.tsv"
  for choice in --contrast=drug1,control --reference=control; do
    whole=$(discover --data "$data/data.tsv" --samples "$scratch/samples.tsv" --group group "$choice")
    computing+=("$(in_summary compute)")
    echo "$choice: $whole s, of which $(in_summary compute) s computing; $(score "$data/truth.tsv")"
  done
  echo "${computing[*]}" | awk '{ printf "20 contrasts take %.1f times the computing of one\n", $2 / $1 }'
}

case ${1:-leukemia}:$# in
  leukemia:*)
    write_for_peers examples/leukemia/{expression.csv.gz,samples.csv} mol_biol
    beside_peer sva "${leukemia[@]}"
    ;;
  counts:[34])
    write_for_peers "$2"/{data.csv.gz,samples.csv} "${@:3}"
    touch "$scratch/peer/counts"
    beside_peer deseq2 --data "$2/data.csv.gz" --samples "$2/samples.csv" --group "$3" \
      ${4:+--covariates "$4" --categorical "$4"}
    ;;
  cores:[13]) compare_cores computing_seconds "${2:-200}" "${3:-800}" ;;
  contrasts:*) many_contrasts "${2:-12625}" ;;
  *)
    echo "Usage: scripts/bench discover leukemia | counts FOLDER GROUP [BATCH] | cores | contrasts" >&2
    exit 2
    ;;
esac
