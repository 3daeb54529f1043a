# Sums up the heading of Automake's test-suite.log in one line.

/^# (TOTAL|PASS|SKIP): / && !($2 in count) { count[$2] = $3 }
END {
    passed = count["PASS:"]
    skipped = count["SKIP:"]
    printf "%d passed, %d failed, %d skipped\n", passed,
           count["TOTAL:"] - passed - skipped, skipped
}
