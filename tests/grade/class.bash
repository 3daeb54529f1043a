# shellcheck shell=bash
# For the tests of grading.

# solved ID FILE [LAB [OPTION...]]: a work file with every answer right.
solved() {
    local lab=${3:-1}
    [[ $2 != */* || -d ${2%/*} ]] || mkdir -p "${2%/*}"
    eoslab lab start "$lab" --id "$1" --work "$2" "${@:4}" >/dev/null
    eoslab lab key "$lab" --work "$2" >"$BATS_TEST_TMPDIR/key"
    awk 'NR == FNR { if ($2 == "=") { sub(/^ +/, ""); key[$1] = $3 ~ /^[a-h]\)$/ ? $1 " = " substr($3, 1, 1) : $0 } next }
        NF == 2 && $2 == "=" && $1 in key { $0 = key[$1] } 1' "$BATS_TEST_TMPDIR/key" "$2" >"$BATS_TEST_TMPDIR/solved"
    mv "$BATS_TEST_TMPDIR/solved" "$2"
}

# cell ROW HEADING [FILE]: from marks.csv, whose first student is row 1. Headings
# joined by | give cells joined by |.
cell() {
    awk -v row="$1" -v headings="$2" '{
        n = 1; quoted = 0; split("", cells)
        for (i = 1; i <= length($0); i++) {
            c = substr($0, i, 1)
            if (c == "\"") quoted = !quoted
            else if (c == "," && !quoted) n++
            else cells[n] = cells[n] c
        }
        for (i = 1; NR == 1 && i <= n; i++) column[cells[i]] = i
        if (NR != row + 1) next
        count = split(headings, wanted, "|")
        for (i = 1; i <= count; i++)
            printf "%s%s", (wanted[i] in column) ? cells[column[wanted[i]]] : "no such column", (i < count) ? "|" : "\n"
    }' "${3:-marks.csv}"
}

# row ROW ID TOTAL STATUS: the status is "ok", or has those words in it.
row() {
    local found
    found=$(cell "$1" 'id|total|status')
    [[ $found == "$2|$3|ok" && $4 == ok || $found == "$2|$3|"*"$4"* && $4 != ok ]] || {
        echo "row $1 is not $2|$3|$4:"
        cat marks.csv
        return 1
    }
}

rows() {
    local all
    mapfile all <marks.csv
    [ "${#all[@]}" -eq $(($1 + 1)) ] || {
        cat marks.csv
        return 1
    }
}

# grade [OPTION...]: lab 1 in the folder "in", into marks.csv.
grade() {
    exits 0 lab grade in 1 -o marks.csv "$@"
}
