#!/usr/bin/env bash
# Sorting rows in batches, beside Spark's sortByKey. Arguments: the rows, and the values in each.
SPARK_LOCAL_IP=127.0.0.1 run_java -Dlog4j2.configurationFile=conf/log4j2-quiet.properties \
  org.sparksda.distributed.SortingBenchmark "${1:-200000}" "${2:-10}"
