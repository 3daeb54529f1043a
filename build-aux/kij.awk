# Turns data/kij.txt into the tables that src/problem/published_kij.c includes.
# data/fluids.txt is read first, for the fluids' CAS numbers.

FNR == NR {
    if ($1 == "fluid")
        cas[$2] = $4
    next
}
/^#/ || NF == 0 { next }

$1 == "source" {
    place[$2] = count++
    sources = sources sprintf(" \"%s\",\n", substr($0, length($1 $2) + 3))
    next
}
$1 == "kij" && (NF == 7 || NF == 9) && $3 in cas && $4 in cas && $6 in place {
    rows = rows sprintf(" {\"%s\", {\"%s\", \"%s\"}, %s, %d, %d, %s, %s},\n",
                        $2, cas[$3], cas[$4], $5, place[$6], $7,
                        NF == 9 ? $8 : 0, NF == 9 ? $9 : 0)
    next
}
{
    print FILENAME ":" FNR ": cannot read this line" | "cat >&2"
    exit 1
}

END {
    printf "static const char *const sources[] = {\n%s};\n", sources
    printf "static const entry entries[] = {\n%s};\n", rows
}
