# Turns each CSV file into {"its name", "its text"}, for measurements.c.

FNR == 1 {
    name = FILENAME
    gsub(/.*\/|\.csv$/, "", name)
    printf "%s{\"%s\",\n", (NR > 1 ? "},\n" : ""), name
}
{
    gsub(/["\\]/, "\\\\&")
    printf " \"%s\\n\"\n", $0
}
END { print "}," }
