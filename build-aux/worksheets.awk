# Reads the worksheets and the tables of slips from the book's noweb files, and
# writes the C tables that src/sheet/book_tables.c includes. doc/manual/worksheet.md
# describes the macros. A fact, a kind of value, a solver or a slip's key becomes
# a name in C, so that the compiler refuses one that is misspelt.

BEGIN {
    count = split("begin{worksheet}=2 step=1 aside=1 formixtures=0 why=1 " \
        "needs=1 given=4 byeq=5 byformula=5 bysolver=6 instead=2 about=1 " \
        "forcase=1 overall=0 each=0 yields=0 name=2 alias=2 reading=3 means=2 " \
        "called=1 family=2 kind=4 relatives=1 commonslip=5 slip=5 rareslip=5 variant=5 also=3", pairs, " ")
    for (i = 1; i <= count; i++) {
        split(pairs[i], pair, "=")
        arity[pair[1]] = pair[2] + 0
    }
}

function quoted(s,    out, i, c) {
    for (i = 1; i <= length(s); i++) {
        c = substr(s, i, 1)
        out = out (c ~ /["?\\]/ ? "\\" c : c)
    }
    return "\"" out "\""
}

function field(name, value) {
    return value == "" ? "" : ", ." name " = " quoted(value)
}

function fail(message) {
    print message | "cat >&2"
    failed = 1
    exit 1
}

# VALUE_MOLAR_MASS for molar-mass.
function constant(prefix, word) {
    gsub(/[^A-Za-z0-9]/, "_", word)
    return prefix toupper(word)
}

# Moves the first groups in braces from `rest` to `arg`, reading on if need be.
function read_arguments(wanted,    k, i, depth, c, more) {
    for (k = 1; k <= wanted; k++) {
        depth = i = 0
        do {
            if (++i > length(rest)) {
                if ((getline more) <= 0)
                    fail(FILENAME ": a macro is cut short")
                sub(/^ +/, "", more)
                rest = rest " " more
            }
            c = substr(rest, i, 1)
            depth += (c == "{") - (c == "}")
        } while (c != "}" || depth > 0)
        arg[k] = substr(rest, index(rest, "{") + 1, i - index(rest, "{") - 1)
        rest = substr(rest, i + 1)
    }
}

# Makes a function of a C expression. Each free name in it, such as `mix`, is
# fetched by reference_mix().
function right_value(code,    s, word, needs, before) {
    if (code == "")
        return ""
    for (s = code; match(s, /[A-Za-z_0-9]+/); s = substr(s, RSTART + RLENGTH)) {
        word = substr(s, RSTART, RLENGTH)
        before = RSTART > 1 ? substr(s, RSTART - 1, 1) : " "
        if (word ~ /^[a-z]/ && word != "at" && before !~ /[.>]/ &&
            substr(s, RSTART + RLENGTH, 1) != "(" && !index(needs, "(" word ")"))
            needs = needs " NEED(" word ")"
    }
    printf "RIGHT(%d) {%s return %s; }\n", ++functions, needs, code
    return ", .right = right_" functions
}

# The field for the facts of \forcase. The function is written at the end, when
# the models are known.
function applies_field(facts) {
    if (facts == "")
        return ""
    if (!(facts in case_number))
        case_facts[case_number[facts] = ++cases] = facts
    return ", .applies = case_" case_number[facts]
}

function print_case(number,    count, fact, i, denied, test) {
    count = split(case_facts[number], fact, " ")
    for (i = 1; i <= count; i++) {
        denied = sub(/^!/, "", fact[i])
        test = test (i > 1 ? " && " : "") (denied ? "!" : "")
        if (fact[i] in is_model) {
            test = test "problem_flags_have_model(is, " quoted(fact[i]) ")"
        } else {
            gsub(/-/, "_", fact[i])
            test = test "is->" fact[i]
        }
    }
    print "static bool case_" number "(const problem_flags *is) { return " test "; }"
}

function add_entry(role, name, symbol, kind, more) {
    note_targets(name, "/", "")
    note_targets(step, " ", "+")
    entry[++entries] = "{.table = " quoted(table) ", .role = " role \
        field("name", name) field("symbol", symbol) \
        (kind == "" ? "" : ", .kind = " constant("VALUE_", kind)) \
        field("step", step) applies_field(when) \
        (when ~ /wet/ ? ", .for_wet = true" : "") \
        (when == "amount" ? ", .for_amount = true" : "") aside scope more
}

# What a slip or an alias may be about: a line's name, or +step.
function note_targets(list, divider, prefix,    word, i) {
    for (i = split(list, word, divider); i > 0; i--)
        is_target[prefix word[i]] = 1
}

function check_targets(list,    word, i) {
    for (i = split(list, word, " "); i > 0; i--)
        if (word[i] != "*" && !(word[i] in is_target))
            fail("no worksheet has \"" word[i] "\", which a slip or an alias names")
}

function place_fields(where,    kind, i, kinds) {
    if (where == "" || where == "part")
        return where == "" ? "IN_FORMULA, 0" : "ON_PART, 0"
    if (where == "whole")
        return "ON_WHOLE, UINT64_MAX"
    for (i = split(where, kind, " "); i > 0; i--)
        kinds = kinds " | KIND_BIT(" constant("VALUE_", kind[i]) ")"
    return "ON_WHOLE, 0" kinds
}

function add_rule(role, key, lines, from, to, words, weight, where) {
    targets = targets " " lines
    rule[++rules] = "{" role ", " (key == "" ? "NO_SLIP_KEY" : constant("SLIP_", key)) \
        ", " quoted(lines) ", " quoted(from) ", " quoted(to) ", " quoted(words) \
        ", " weight ", " place_fields(where) "}"
}

function take(macro) {
    read_arguments(arity[macro])
    if (macro == "begin{worksheet}") {
        table = arg[1]
        sheet[++sheets] = "{.name = " quoted(table) field("parent", arg[2])
        if (arg[2] != "")
            is_model[table] = is_model[arg[2]] = 1
        step = aside = scope = when = ""
    } else if (macro == "why" || macro == "needs") {
        sheet[sheets] = sheet[sheets] field(macro, arg[1])
    } else if (macro == "step" || macro == "aside") {
        step = arg[1]
        aside = macro == "aside" ? ", .aside = true" : ""
    } else if (macro == "formixtures") {
        step = aside = ""
        when = "mixture"
    } else if (macro == "forcase") {
        when = arg[1]
    } else if (macro == "overall" || macro == "each") {
        scope = macro == "overall" ? ", .overall = true" : ""
    } else if (macro == "alias") {
        targets = targets " " arg[1]
        alias[++aliases] = "{.name = " quoted(arg[1]) field("others", arg[2]) applies_field(when) "}"
    } else if (macro ~ /^(name|reading|means)$/) {
        if (macro == "name")
            note_targets(arg[2], "/", "")
        add_entry("LINE_GIVEN", "", arg[1], "", ", .amends = AMEND_" toupper(macro) \
            field("latex", arg[2]) (macro == "reading" ? field("label", arg[3]) : ""))
    } else if (macro == "about" || macro == "called") {
        entry[entries] = entry[entries] field(macro, arg[1])
    } else if (macro == "yields") {
        entry[entries] = entry[entries] ", .yields = true"
    } else if (macro == "given") {
        add_entry("LINE_GIVEN", arg[1], arg[2], arg[3], right_value(arg[4]))
    } else if (macro == "byeq" || macro == "byformula") {
        add_entry("LINE_FORMULA", arg[1], arg[2], arg[3],
            field(macro == "byeq" ? "label" : "latex", arg[4]) right_value(arg[5]))
    } else if (macro == "bysolver") {
        add_entry("LINE_SOLVED", arg[1], arg[2], arg[3],
            (arg[4] == "" ? "" : ", .solver = " constant("SOLVER_", arg[4])) \
            field("latex", arg[5]) right_value(arg[6]))
    } else if (macro == "instead") {
        add_entry("LINE_FORMULA", "", arg[1], "", ", .amends = AMEND_EQUATION" field("label", arg[2]))
    } else if (macro == "family") {
        family = arg[1]
        place = ""
        if (rest ~ /^\\where/) {
            read_arguments(1)
            place = arg[1]
        }
    } else if (macro == "kind") {
        add_rule("RULE_KIND", family, "", arg[2], arg[3], arg[4], arg[1], place)
    } else if (macro == "relatives") {
        add_rule("RULE_RELATIVES", "relative", "", arg[1], "", "", 0)
    } else if (macro == "also") {
        add_rule("RULE_ALSO", "", arg[1], arg[2], arg[3], "", 0)
    } else {
        add_rule(macro == "variant" ? "RULE_VARIANT" : "RULE_SLIP", arg[1], arg[2],
            arg[3], arg[4], arg[5], macro == "rareslip" ? 1 : macro == "slip" ? 4 : 10)
    }
}

# The macros of a line must start it.
{
    rest = $0
    while (match(rest, /^\\(begin\{worksheet\}|[a-z]+)/) && (substr(rest, 2, RLENGTH - 1) in arity)) {
        found = substr(rest, 2, RLENGTH - 1)
        rest = substr(rest, RLENGTH + 1)
        take(found)
    }
}

END {
    if (failed)
        exit 1
    check_targets(targets)
    for (i = 1; i <= cases; i++)
        print_case(i)
    print "static const book_table tables[] = {"
    for (i = 1; i <= sheets; i++)
        print sheet[i] "},"
    print "};\nstatic const book_entry entries[] = {"
    for (i = 1; i <= entries; i++)
        print entry[i] "},"
    print "};\nstatic const book_alias aliases[] = {"
    for (i = 1; i <= aliases; i++)
        print alias[i] ","
    print "};\nstatic const book_rule rules[] = {"
    for (i = 1; i <= rules; i++)
        print rule[i] ","
    print "};"
}
