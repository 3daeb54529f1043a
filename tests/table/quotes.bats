#!/usr/bin/env bats
# No row vanishes into a stray quotation mark.
load ../helpers

# rows COUNT LINE...: `state` answers so many rows of that table.
rows() {
    printf '%s\n' "${@:2}" >in.csv
    exits 0 state --input in.csv --json
    holds "length == $1 and all(.T >= 500)" - <<<"$output"
}

@test "a lone quotation mark is a ditto mark, in any column and any number of rows" {
    rows 4 T,P,note 500,1,a '501,1,"' '502,1,"' 503,1,b
    rows 3 T,P,note 500,1,a '501,1, " ' 502,1,b
    rows 3 'note;T;P' 'a;500;1' '";501;1' '";502;1'
    rows 2 who,why,T,P a,b,500,1 '",",501,2'
    holds '.[1].T == 501 and .[1].P == 2e5' - <<<"$output"
    noted_nothing
}

@test "a ditto mark is not taken for the number above it" {
    printf '%s\n' T,P 500,1 '",2' '",3' 503,4 >in.csv
    exits 2 state --input in.csv --json
    holds 'map(has("error")) == [false, true, true, false]' - <<<"$output"
}

@test "a cell may still run over lines, or be a quoted comma" {
    rows 2 T,P,note '500,1,"' 'two, short' 'lines"' 501,1,b
    noted_nothing
    rows 2 note,T,P '",",500,1' b,501,1
    noted_nothing
}

@test "a quotation that takes in other rows is noted, in a roster too" {
    rows 2 T,P,note '500,1,"about' 501,1,b '502,1,a 5"' 503,1,c
    noted "in.csv:2: a quotation mark here is closed only in line 4"
    mkdir in
    cp "$TOP_SRCDIR/tests/data/work-1.txt" in
    printf '%s\n' id,name,group 's1234567,Zoë Example,a' 's2,Bo,"' 's3,Cy,"' >roster.csv
    says "s3,Cy" lab grade in 1 --roster roster.csv --csv
    printf '%s\n' id,name,group 's1234567,Zoë Example,"a' 's2,Bo,b"' >roster.csv
    warns "closed only in line 3" lab grade in 1 --roster roster.csv --csv
}
