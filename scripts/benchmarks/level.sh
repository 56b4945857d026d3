#!/usr/bin/env bash
# The FDR and power of wsda beside limma's, in hard settings: [REPLICATIONS [PATTERN]].
run_java -Dfile.encoding=UTF-8 org.sparksda.bench.LevelBenchmark "$@"
