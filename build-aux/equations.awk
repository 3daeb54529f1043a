# Reads the book's noweb files, in order, and writes the C tables that
# src/sheet/book_equations.c includes: every section, every numbered equation as
# LaTeX, and the code that each equation names. It counts as LaTeX does.

function quoted(s,    out, i, c) {
    for (i = 1; i <= length(s); i++) {
        c = substr(s, i, 1)
        out = out (c == "\n" ? "\\n\"\n\"" : c ~ /["?\\]/ ? "\\" c : c)
    }
    return "\"" out "\""
}

function plain(s) {
    gsub(/\\[a-z]+|[{}$]|\[\[|\]\]/, "", s)
    gsub(/--/, "-", s)
    return s
}

function open_section(number,    title) {
    title = $0
    sub(/\\label.*/, "", title)
    section_number[++sections] = number
    section_title[sections] = plain(title)
}

# A chunk, followed by the chunks that it calls on.
function listing(c,    out, lines, count, i, name) {
    out = "<<" plain(chunk_name[c]) ">>=\n"
    count = split(chunk_code[c], lines, "\n")
    for (i = 1; i < count; i++)
        out = out lines[i] "\n"
    for (i = 1; i < count; i++) {
        if (lines[i] !~ /^ *<<.*>>$/)
            continue
        name = lines[i]
        gsub(/^ *<<|>>$/, "", name)
        out = out "\n" listing(chunk_called[name])
    }
    return out
}

/^<<.*>>=$/ {
    chunk_name[++chunks] = substr($0, 3, length($0) - 5)
    chunk_called[chunk_name[chunks]] = chunks
    chunk_place[chunks] = FILENAME ":" FNR
    sub(/.*doc\//, "doc/", chunk_place[chunks])
    in_code = 1
    next
}
/^@( |$)/ {
    for (i = 3; $2 == "%def" && i <= NF; i++)
        defined_in[FILENAME, $i] = anywhere[$i] = chunks
    in_code = 0
    next
}
in_code {
    chunk_code[chunks] = chunk_code[chunks] $0 "\n"
    next
}

/^\\part\{/ {
    parts++
    chapters = 0
}
/^\\chapter\{/ {
    chapter = substr("ABCDEFGHIJKLMNOPQRSTUVWXYZ", parts, 1) (++chapters)
    in_chapter = numbered = 0
    open_section(chapter)
}
/^\\section\{/ { open_section(chapter "." (++in_chapter)) }
match($0, /\\label\{(sec|ch):[^}]*/) {
    section_label[sections] = substr($0, RSTART + 7, RLENGTH - 7)
}

/^\\begin\{eq\}/ {
    split($0, part, /[{}]+/)
    label[++equations] = part[3]
    called[equations] = part[4]
    file[equations] = FILENAME
    number[equations] = part[3] ~ /^5-/ ? part[3] : chapter "." (++numbered)
    within[equations] = sections - 1
    in_equation = 1
    next
}
/^\\end\{eq\}/ { in_equation = 0 }
in_equation { latex[equations] = latex[equations] $0 " " }

END {
    print "static const book_section sections[] = {"
    for (i = 1; i <= sections; i++)
        printf "{%s, %s, %s},\n", quoted(section_label[i]),
               quoted(section_number[i]), quoted(section_title[i])
    print "};\nstatic const equation equations[] = {"
    for (i = 1; i <= equations; i++) {
        c = defined_in[file[i], called[i]]
        c = c ? c : anywhere[called[i]]
        if (called[i] != "" && !c) {
            print file[i] ": no chunk defines " called[i] | "cat >&2"
            exit 1
        }
        printf "{%s, %s, &sections[%d], %s, %s, %s,\n%s},\n", quoted(label[i]),
               quoted(number[i]), within[i], quoted(latex[i]),
               quoted(called[i]), quoted(c ? chunk_place[c] : ""),
               quoted(c ? listing(c) : "")
    }
    print "};"
}
