#!/usr/bin/env bash
# Starting Spark and reading Parquet, with our reader and Spark SQL's. Argument: the features.
# shellcheck disable=SC2154 # scripts/bench sets $scratch
scripts/sda generate --n 100 --p "${1:-20000}" --format parquet --out "${scratch:?}/data" >/dev/null
for reader in ours sql; do
  run_java -Dlog4j2.configurationFile=conf/log4j2-quiet.properties \
    org.sparksda.bench.ParquetBenchmark "$reader" "$scratch/data/data.parquet"
done
