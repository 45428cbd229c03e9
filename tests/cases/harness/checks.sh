# shellcheck shell=bash
# PASS/FAIL lines for case tests in shell. Source it, make the checks, and end with `finish`.

checksMade=0
checksFailed=0

# check NAME COMMAND...: passes if the command succeeds. Its output is shown if it does not.
check() {
    local name=$1 output
    shift
    checksMade=$((checksMade + 1))
    if output=$("$@" 2>&1); then
        echo "PASS  $name"
    else
        checksFailed=$((checksFailed + 1))
        echo "FAIL  $name"
        tail -n 30 <<<"$output"
    fi
}

# refuses PHRASE COMMAND...: succeeds if the command exits 1, with the phrase and no stack trace.
refuses() {
    local phrase=$1 output status=0
    shift
    output=$("$@" 2>&1) || status=$?
    echo "$output"
    [[ $status == 1 && $output == *"$phrase"* && $output != *printStack* ]]
}

finish() {
    exit $((checksMade == 0 || checksFailed > 0))
}
