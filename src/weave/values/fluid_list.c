/* The table of the fluids' constants, the instructor's own among them. */
#include <stdlib.h>
#include <string.h>

#include "support/latex.h"
#include "support/memory.h"
#include "support/words.h"
#include "weave/values/writer.h"

/* Where the letters start: 1-butanol and n-butane go under b. */
static const char *stem(const char *name)
{
    static const char *const prefixes[] = {"n-",   "o-",     "m-",   "p-",
                                           "cis-", "trans-", "tert-"};
    for (size_t i = 0; i < COUNT_OF(prefixes); i++)
        if (string_starts_with(name, prefixes[i]))
            name += strlen(prefixes[i]);
    return name + strspn(name, "0123456789,-");
}

static int alphabetically(const void *a, const void *b)
{
    const char *x = ((const eos_fluid *)a)->name,
               *y = ((const eos_fluid *)b)->name;
    int order = strcmp(stem(x), stem(y));
    return order ? order : strcmp(x, y);
}

enum { LONGEST_AUTHOR = 14 };

/* Thol-FPE-2019-alkanes-pentane becomes Thol 2019. */
static void put_source(writer *w, const char *source)
{
    const char *year = strpbrk(source, "12");
    size_t length = strcspn(source, "-");
    while (length > LONGEST_AUTHOR ||
           ((unsigned char)source[length] & 0xC0) == 0x80)
        length--; /* short enough for its column, and at a character's end */
    char *brief =
        text_format("%.*s %.4s", (int)length, source, year ? year : "");
    latex_add(&w->tex, brief);
    free(brief);
}

void values_write_fluid_list(writer *w)
{
    size_t count = w->fluids.count;
    put_fact(w, "own_fluids", w->fluids.merged != NULL);
    eos_fluid *sorted = memory_resize(NULL, count, sizeof *sorted);
    memcpy(sorted, w->fluids.fluids, count * sizeof *sorted);
    qsort(sorted, count, sizeof *sorted, alphabetically);
    text_add(
        &w->tex,
        "\\computed{table}{fluids}{\\begin{longtable}{@{}>{"
        "\\raggedright\\hangindent1em\\hspace{0pt}}p{4.4cm}rrrrl@{}}\\toprule\n"
        "Fluid & $T_c$/K & $P_c$/bar & $\\omega$ & $V_c$/(L/mol) & "
        "Source\\\\\\midrule\\endhead\\bottomrule\\endfoot\n");
    for (const eos_fluid *f = sorted; f < sorted + count; f++) {
        latex_add(&w->tex, f->name);
        put_cell(w, f->Tc, 6);
        put_cell(w, plot_bar(f->Pc), 6);
        put_cell(w, f->omega, 6);
        put_cell(w, f->Vc > 0 ? plot_litres(f->Vc) : NAN, 6);
        text_add(&w->tex, " & ");
        put_source(w, f->source ? f->source : "");
        text_add(&w->tex, "\\\\\n");
    }
    text_add(&w->tex, "\\end{longtable}}\n");
    free(sorted);
}
