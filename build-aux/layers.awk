# awk -f layers.awk Makefile.am src/...: reports each #include that points the
# wrong way. A folder of src/ may use itself, and those whose local.mk
# Makefile.am includes before its own.

function complain(what) {
    print FILENAME ":" FNR ": " what
    failed = 1
}

FILENAME == "Makefile.am" {
    if ($0 ~ /^include src\/[^\/]*\/local\.mk$/) {
        split($2, part, "/")
        rank[part[2]] = ++folders
    }
    next
}

FNR == 1 {
    # src/main.c is in no folder, and may use them all.
    folder = split(FILENAME, part, "/") > 2 ? part[2] : ""
    if (folder != "" && !(folder in rank))
        complain("Makefile.am does not include src/" folder "/local.mk")
}

folder in rank && /^# *include *"[^"]*\// {
    split($0, part, /["\/]/)
    used = part[2]
    if (!(used in rank))
        complain("an include must start with a folder of src/, not " used)
    else if (rank[used] > rank[folder])
        complain(folder " may not use " used ", which comes after it in Makefile.am")
}

END { exit failed }
