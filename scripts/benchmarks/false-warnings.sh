#!/usr/bin/env bash
# How often the checks of the samples warn of a clean simulated study: [STUDIES].
run_java -Dfile.encoding=UTF-8 org.sparksda.checks.FalseWarningsBenchmark "$@"
