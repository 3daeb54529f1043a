#!/usr/bin/env bats
# Rosters and downloads in each system's layout, and the marks that go back.
load ../helpers
load class

canvas() {
    cat <<'END'
Student,ID,SIS User ID,SIS Login ID,Integration ID,Section,Notes,Quiz (70),Week 1 (71),Student ID (72),Current Score
,,,,,,,,Manual Posting,,
    Points Possible,,,,,,,20.00,7.00,1.00,(read only)
"Ábel, Ann",311,e100,aabel,,A,,18.00,,,90
"Brook, Bo",312,e200,bo_b,,A,,15.00,,,75
"Cole, Cy",313,e300,ccole,,B,,,,,
"Student, Test",399,,0f3a9c,,A and B,,,,,
END
}

moodle() {
    printf '%s\n' 'First name,Surname,ID number,Email address,Assignment: Week 1 (Real),Course total (Real)' \
        Ann,Ábel,e100,aabel@example.org,-,- Bo,Brook,e200,bo_b@example.org,-,- Cy,Cole,e300,ccole@example.org,-,-
}

blackboard() {
    printf '%s\t%s\t%s\t%s\t%s\r\n' 'Last Name' 'First Name' Username 'Student ID' 'Week 1 [Total Pts: 14 Score] |88' \
        Ábel Ann aabel e100 '' Brook Bo bo_b e200 '' Cole Cy ccole e300 '' X_PreviewUser X x_previewuser '' '' |
        iconv -t UTF-16
}

brightspace() {
    printf '%s\n' 'OrgDefinedId,Username,Last Name,First Name,End-of-Line Indicator' '#e100,#aabel,Ábel,Ann,#' \
        '#e200,#bo_b,Brook,Bo,#' '#e300,#ccole,Cole,Cy,#' '#demo1,#demo1,Student,ZZDemo,#'
}

gradescope() {
    printf '%s\n' 'Name,SID,Email,Role' 'Ann Ábel,e100,aabel@example.org,Student' 'Bo Brook,e200,bo_b@example.org,Student' \
        'Di Dean,t1,dd@example.org,TA' 'Cy Cole,e300,ccole@example.org,Student'
}

# delivered SYSTEM: sets the paths of Ann's and Bo's files, and adds the rest.
delivered() {
    mkdir -p in
    case $1 in
    canvas) ann=ábelann_311_9001_work.txt bo=brookbo_LATE_312_9007_work-2.txt ;;
    moodle) ann='Ann Ábel_51_assignsubmission_file/w.txt' bo='Bo Brook_52_assignsubmission_file_w.txt' ;;
    blackboard)
        ann=Week_1_aabel_attempt_2027-02-01-09-00-00_w.txt bo=Week_1_bo_b_attempt_2027-02-01-09-30-00_w.txt
        echo 'Name: Ann Ábel (aabel)' >"in/${ann%_w.txt}.txt"
        echo 'Name: Bo Brook (bo_b)' >"in/${bo%_w.txt}.txt"
        ;;
    brightspace)
        ann='41-7 - Ann Ábel - Feb 1, 2027 900 AM - w.txt' bo='42-7 - Bo Brook - Feb 1, 2027 930 AM/w.txt'
        echo '<html>' >in/index.html
        ;;
    gradescope)
        ann=export/submission_61/w.txt bo=export/submission_6/w.txt
        mkdir in/export
        printf 'submission_%s:\n  :submitters:\n  - :name: %s\n    :sid: %s\n    :email: %s@example.org\n  :score: 0.0\n' \
            61 'Ann Ábel' e100 aabel 6 'Bo Brook' "'e200'" bo_b >in/export/submission_metadata.yml
        ;;
    esac
}

systems=(canvas moodle blackboard brightspace gradescope)

@test "each system's download is marked, with any system's roster or none" {
    for system in "${systems[@]}"; do
        rm -rf in
        delivered "$system"
        solved e100 "in/$ann"
        solved e200 "in/$bo"
        grade
        rows 2
        [ "$(cell 1 total) $(cell 1 status) $(cell 2 total) $(cell 2 status)" = "7 ok 7 ok" ]
        for other in "${systems[@]}"; do
            "$other" >roster.csv
            grade --roster roster.csv
            noted "Cy Cole (e300): absent"
            rows 3
            row 1 e100 7 ok
            row 2 e200 7 ok
            row 3 e300 '' absent
            [ "$(cell 1 name)" = "Ann Ábel" ]
        done
    done
}

@test "a friend's file is marked as its sender's, and one that cannot be read is theirs too" {
    for system in "${systems[@]}"; do
        rm -rf in
        delivered "$system"
        "$system" >roster.csv
        solved e100 "in/$ann"
        solved e100 "in/$bo"
        grade --roster roster.csv
        row 1 e100 7 ok
        [ "$(cell 2 total)" -lt 7 ]
        contains "$(cell 2 status)" "another student's ID, e100"
        grade
        contains "$(cell 1 status) $(cell 2 status)" "same ID"
        printf 'PK\3\4\0\0word/document.xml' >"in/$bo"
        grade --roster roster.csv
        rows 3
        row 2 e200 '' "is a Word file"
    done
}

@test "namesakes are told apart by their IDs, and doubted if they give the same" {
    printf 'ID,Name\ne100,Al Lee\ne200,Al Lee\n' >roster.csv
    solved e200 'in/Al Lee_1_assignsubmission_file/w.txt'
    solved e100 'in/Al Lee_2_assignsubmission_file/w.txt'
    grade --roster roster.csv
    row 1 e100 7 ok
    row 2 e200 7 ok
    cp in/*_1_*/w.txt in/*_2_*/
    grade --roster roster.csv
    row 2 e200 7 "may be from someone else"
}

@test "the ID is the one that students know, and the choice is told" {
    solved e100 in/a.txt
    canvas >roster.csv
    grade --roster roster.csv
    noted 'is a Canvas roster: the IDs are from its column "SIS User ID"'
    noted "roster.csv:7: skipped Test Student"
    grade --roster roster.csv --id-column 'sis login id'
    row 1 aabel 7 "the file has the ID e100, where the roster has aabel"
    canvas | sed 's/,e[0-9]00,/,,/' >roster.csv
    grade --roster roster.csv
    noted '"SIS Login ID"'
    refuses 2 'has no column "Number"; it has "Student", "ID"' lab grade in 1 --roster roster.csv --id-column Number
    printf 'Matrikel;Person\n="e100";x\n' >roster.csv
    grade --roster roster.csv --id-column Matrikel
    row 1 e100 7 ok
}

@test "a blank ID stops its own row only, and a rounded one the whole roster" {
    solved e100 in/a.txt
    moodle | sed 's/e200//' >roster.csv
    grade --roster roster.csv
    noted "roster.csv:3: Bo Brook has no ID"
    row 1 e100 7 ok
    row 3 '' '' absent
    for id in 2.02701E+11 '"2,02701E+11"' 2E+11; do
        moodle | sed "s/e200/$id/" >roster.csv
        refuses 2 "roster.csv:3: a spreadsheet has rounded the ID" lab grade in 1 --roster roster.csv
    done
    printf 'ID\n1234567\n234567\n' >roster.csv
    grade --roster roster.csv
    noted "234567 is shorter than other IDs"
    row 3 e100 7 "e100 is not on the roster"
}

@test "the latest attempt is marked, by its date and not by its name" {
    for pair in 'W_a_attempt_2027-01-31-23-00-00_z.txt|W_a_attempt_2027-02-01-01-00-00_a.txt' \
        '1-7 - A B - Jan 31, 2027 1130 PM/w.txt|1-7 - A B - Feb 1, 2027 100 AM/w.txt' \
        '1-7 - A B - Feb 1, 2027 1215 PM - w.txt|1-7 - A B - Feb 1, 2027 105 PM - w.txt' \
        'ab_31_999_w.txt|ab_31_1000_w-1.txt'; do
        rm -rf in
        early=in/${pair%|*} late=in/${pair#*|}
        solved e100 "$late"
        solved e100 "$early"
        sed -i 's/^b = .*/b = 9/' "$early"
        grade
        rows 1
        row 1 e100 7 ok
        sed -i 's/^\(Tr\|b\) = .*/\1 =/' "$late"
        grade
        row 1 e100 5 "scores 6"
        printf 'PK\3\4\0' >"$late"
        grade
        row 1 e100 6 "is a zip archive"
    done
}

@test "files in no sure order are doubted if they differ, and labs may be in files apart" {
    solved e100 in/ann/new.txt
    sed 's/^b = .*/b = 9/' in/ann/new.txt >in/ann/old.txt
    touch -t 202001010000 in/ann/old.txt
    solved e100 in/ann/two.txt 2
    printf '\211PNG' >in/ann/working.png
    grade
    rows 1
    row 1 e100 7 "ann/old.txt scores 6"
    rm in/ann/old.txt
    eoslab lab grade in 1 2 -o marks.csv
    row 1 e100 "$(cell 1 out_of)" ok
    solved e200 in/ann/hw_2027_01_b.txt
    solved e300 in/ann/hw_2027_01_c.txt
    grade
    rows 3
}

@test "a folder with nobody's work in it is no success" {
    mkdir -p in/empty
    refuses 2 "holds no work files" lab grade in 1
    echo hello >in/empty/a.txt
    refuses 1 "nobody was marked" lab grade in 1
    printf 'PK\3\4\0' >all.zip
    refuses 2 "unpack it first" lab grade all.zip 1
    solved e100 in/a.txt 2
    grade
    row 1 e100 0 "no answers to 01-parameters"
}

@test "the gradebook has the layout that the roster's system imports" {
    solved e100 in/a.txt
    solved e200 in/b.txt
    sed -i 's/^b = .*/b = 9/' in/b.txt
    book() {
        "$1" >roster.csv
        grade --roster roster.csv --gradebook book.csv "${@:2}"
        head -n 3 book.csv | diff - <(cat <&3)
    }
    book canvas 3<<'END'
Student,ID,SIS User ID,SIS Login ID,Integration ID,Section,Week 1 (71)
    Points Possible,,,,,,7
"Ábel, Ann",311,e100,aabel,,A,7
END
    [ "$(tail -n 1 book.csv)" = '"Cole, Cy",313,e300,ccole,,B,' ]
    book moodle --assignment 'Week 1' 3<<'END'
First name,Surname,ID number,Email address,Assignment: Week 1 (Real)
Ann,Ábel,e100,aabel@example.org,7
Bo,Brook,e200,bo_b@example.org,6
END
    book blackboard --assignment 'Week 1' 3<<'END'
"Last Name","First Name","Username","Student ID","Week 1 [Total Pts: 14 Score] |88"
"Ábel","Ann","aabel","e100","14"
"Brook","Bo","bo_b","e200","12"
END
    noted "scaled from 7"
    book brightspace 3<<'END'
OrgDefinedId,Username,01-parameters Points Grade,End-of-Line Indicator
#e100,#aabel,7,#
#e200,#bo_b,6,#
END
    refuses 2 "must be different files" lab grade in 1 --roster roster.csv --gradebook ./roster.csv
    refuses 2 "needs --roster" lab grade in 1 --gradebook book.csv
}

@test "a missing variant line is flagged, and so are answers that fit a friend's variant" {
    solved e100 in/a.txt
    sed 's/^id = .*/id = e200/; /^variant/d' in/a.txt >in/b.txt
    solved e300 own.txt
    sed "s/^id = .*/id = e300/; s/^variant.*/$(grep ^variant own.txt)/" in/a.txt >in/c.txt
    grade
    row 1 e100 7 ok
    contains "$(cell 2 status)" "variant line of 01-parameters is missing"
    contains "$(cell 3 status)" "6 answers to 01-parameters fit another student's variant, that of e100"
    sed 's/^alpha = .*/alpha = 1.5/' own.txt >in/c.txt
    grade
    [ "$(cell 3 status)" = ok ]
}

@test "first tries and hints follow the released columns" {
    solved e100 right.txt
    mkdir in
    export EOSLAB_WORK=in/a.txt
    eoslab lab start 1 --id e100 >/dev/null
    eoslab lab hint 1 m --hint 2 >/dev/null
    run -1 eoslab lab answer 1 m 0.1
    for name in Tr m; do
        eoslab lab answer 1 $name "$(sed -n "s/^$name = //p" right.txt)"
    done
    grade
    [[ $(head -n 1 marks.csv) == "id,name,01-parameters (of 7),total,out_of,file,status,"* ]]
    row 1 e100 2 ok
    [ "$(cell 1 points) $(cell 1 first_try) $(cell 1 hints) $(cell 1 '01-parameters first try')" = "2 1 2 1" ]
}

@test "work for another course, or for none, is flagged" {
    solved e100 in/a.txt 1 --course CHE201
    solved e200 in/b.txt 1 --course che201
    solved e300 in/c.txt
    sed 's/^id = .*/id = e400/; /^variant/d' in/a.txt >in/d.txt
    for option in --csv --course=CHE201; do
        grade "$option"
        row 1 e100 7 ok
        row 2 e200 7 ok
        row 3 e300 7 "has no course code"
        contains "$(cell 4 status)" "variant, that of e100"
    done
    grade --course ME300
    row 1 e100 7 "the class has ME300"
}
