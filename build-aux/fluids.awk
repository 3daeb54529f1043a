# Turns data/fluids.txt into the C table that doc/pure/fluid.nw includes, in SI.

function finish_fluid() {
    if (name == "")
        return
    if (points) {
        printf "static const eos_real_point real_%d[] = {\n%s};\n", ++count, real
        fields = fields sprintf("\n .real = real_%d, .real_count = %d",
                                count, points)
    }
    table = table "{" fields "},\n"
}

BEGIN { print "#include \"choosing.h\" /* for eos_einstein_cp */" }

/^#/ || NF == 0 { next }

$1 == "fluid" {
    finish_fluid()
    name = $2
    aliases = real = ""
    points = 0
    for (i = 5; i <= NF; i++)
        aliases = aliases (i > 5 ? " " : "") $i
    fields = sprintf(".name = \"%s\", .formula = \"%s\", .cas = \"%s\"," \
                     " .aliases = \"%s\",", name, $3, $4, aliases)
    next
}
$1 == "source" && NF == 2 {
    fields = fields sprintf("\n .source = \"%s\",", $2)
    next
}
$1 == "also" {
    fields = fields sprintf("\n .other_sources = \"%s\",", substr($0, 6))
    next
}
$1 == "critical" && NF == 7 {
    fields = fields sprintf("\n .Tc = %s, .Pc = %se5, .Vc = %se-3," \
                            " .omega = %s, .M = %se-3, .T_triple = %s,",
                            $2, $3, $4, $5, $6, $7)
    next
}
$1 == "antoine" && NF == 6 {
    fields = fields sprintf("\n .antoine = {%s, %s, %s, %s, %s},",
                            $2, $3, $4, $5, $6)
    next
}
$1 == "cp" && NF == 8 {
    fields = fields sprintf("\n .cp = {.a = {%s, %s, %s, %s, %s}, %s, %s},",
                            $2, $3, $4, $5, $6, $7, $8)
    next
}
$1 == "einstein" && NF % 2 == 0 {
    terms = ""
    for (i = 2; i <= NF; i++)
        terms = terms $i ", "
    printf "static const double einstein_%d[] = {%s0};\n", FNR, terms
    fields = fields sprintf("\n .cp = {.formula = eos_einstein_cp," \
                            " .context = einstein_%d},", FNR)
    next
}
$1 == "real" && NF == 5 {
    real = real sprintf(" {%s, %s * 1e5, %s * 1e-3, %s * 1e-3},\n",
                        $2, $3, $4, $5)
    points++
    next
}
{
    print FILENAME ":" FNR ": cannot read this line" | "cat >&2"
    exit 1
}

END {
    finish_fluid()
    printf "static const eos_fluid built_in[] = {\n%s};\n", table
}
