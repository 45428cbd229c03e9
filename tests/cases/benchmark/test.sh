#!/bin/bash
# The benchmark runs and rewrites its page. Its times are not judged here.
# shellcheck source=tests/cases/harness/checks.sh
. "$REALGAS_DIR/tests/cases/harness/checks.sh"

cp "$REALGAS_DIR/docs/performance.md" page.md
check "the benchmark runs" realGasBenchmark -only models -rows Lucas -rounds 1 -update page.md
check "it writes the row that was asked for" grep -Eq '^\| PengRobinson, Lucas \| [0-9.]+ / ' page.md
check "it replaces the old rows" test "$(sed '/end of benchmark/q' page.md | grep -c '^| [A-Zt]')" = 1
check "it keeps the rest of the page" grep -q '^## Method' page.md
check "it refuses a page without its marks" refuses "lacks the lines" realGasBenchmark -update /dev/null
check "it refuses an unknown part" refuses "models, sizes, step" realGasBenchmark -only model
finish
