/* Tables over all the fluids: their constants, and each model's errors. */
#include <stdlib.h>
#include <string.h>

#include "book/writer.h"
#include "support/latex.h"
#include "support/memory.h"

typedef struct score {
    eos_errors sum; /* of their sizes */
    double count, fluids;
} score;

static bool describes(const eos_model *model, const eos_fluid *f)
{
    eos_system *system = memory_resize(NULL, 1, sizeof *system);
    bool ok = eos_system_init(system, model, f, 1) == EOS_OK;
    free(system);
    return ok;
}

/* So that every model is scored on the same fluids. */
static bool is_scored(const eos_fluid *f)
{
    bool scored = f->real_count > 0;
    for (size_t m = 0; scored && m < EOS_MODEL_COUNT; m++)
        scored = describes(eos_models[m], f);
    return scored;
}

static void add_fluid(writer *w, const eos_model *model, const eos_fluid *f,
                      score *s)
{
    eos_system *system = memory_zeroed(1, sizeof *system);
    require_ok(w, eos_system_init(system, model, f, 1));
    for (const eos_real_point *real = f->real; real < f->real + f->real_count;
         real++) {
        eos_saturation sat;
        require_ok(w, eos_saturation_at_T(system, real->T, NULL, &sat));
        eos_errors e = eos_errors_at(&sat, real);
        s->sum.P += fabs(e.P);
        s->sum.V_liquid += fabs(e.V_liquid);
        s->sum.V_vapour += fabs(e.V_vapour);
        s->count++;
    }
    s->fluids++;
    free(system);
}

static void put_percent(writer *w, double sum, double count)
{
    text_addf(&w->tex, " & %.1f", 100 * sum / count);
}

static void write_errors(writer *w)
{
    static const char *const examples[] = {"methane", "n-hexane", "n-decane",
                                           "water"};
    score all = {0};
    begin_table(
        w, "errors", "lrrrrrrr",
        "& \\multicolumn{3}{c}{All fluids} & \\multicolumn{4}{c}{$V^L$ "
        "of}\\\\\\cmidrule(lr){2-4}\\cmidrule(l){5-8}"
        "& $P^{sat}$ & $V^L$ & $V^V$ & methane & hexane & decane & water");
    for (size_t m = 0; m < EOS_MODEL_COUNT; m++) {
        all = (score){0};
        for (size_t i = 0; i < w->fluids.count; i++)
            if (is_scored(&w->fluids.fluids[i]))
                add_fluid(w, eos_models[m], &w->fluids.fluids[i], &all);
        put_label(w, model_initials(eos_models[m]));
        put_percent(w, all.sum.P, all.count);
        put_percent(w, all.sum.V_liquid, all.count);
        put_percent(w, all.sum.V_vapour, all.count);
        for (size_t k = 0; k < COUNT_OF(examples); k++) {
            score one = {0};
            add_fluid(w, eos_models[m], eos_fluid_named(examples[k]), &one);
            put_percent(w, one.sum.V_liquid, one.count);
        }
    }
    end_table(w);
    put_figures(w, "scored_count", all.count, 6);
    put_figures(w, "scored_fluids", all.fluids, 6);
}

/* Where the letters start: 1-butanol and n-butane go under b. */
static const char *stem(const char *name)
{
    static const char *const prefixes[] = {"n-",   "o-",     "m-",   "p-",
                                           "cis-", "trans-", "tert-"};
    for (size_t i = 0; i < COUNT_OF(prefixes); i++)
        if (strncmp(name, prefixes[i], strlen(prefixes[i])) == 0)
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

/* Thol-FPE-2019-alkanes-pentane becomes Thol 2019. */
static void put_source(writer *w, const char *source)
{
    const char *year = strpbrk(source, "12");
    char *brief = text_format("%.*s %.4s", (int)strcspn(source, "-"), source,
                              year ? year : "");
    latex_add(&w->tex, brief);
    free(brief);
}

static void write_fluids(writer *w)
{
    size_t count = w->fluids.count;
    eos_fluid *sorted = memory_resize(NULL, count, sizeof *sorted);
    memcpy(sorted, w->fluids.fluids, count * sizeof *sorted);
    qsort(sorted, count, sizeof *sorted, alphabetically);
    text_add(
        &w->tex,
        "\\computed{table}{fluids}{\\begin{longtable}{@{}lrrrrl@{}}\\toprule\n"
        "Fluid & $T_c$/K & $P_c$/bar & $\\omega$ & $V_c$/(L/mol) & "
        "Source\\\\\\midrule\\endhead\\bottomrule\\endfoot\n");
    for (const eos_fluid *f = sorted; f < sorted + count; f++) {
        latex_add(&w->tex, f->name);
        put_cell(w, f->Tc, 6);
        put_cell(w, bar(f->Pc), 6);
        put_cell(w, f->omega, 6);
        put_cell(w, litres(f->Vc), 6);
        text_add(&w->tex, " & ");
        put_source(w, f->source);
        text_add(&w->tex, "\\\\\n");
    }
    text_add(&w->tex, "\\end{longtable}}\n");
    free(sorted);
}

/* "TCC for a, b; SBC for c". */
static void write_unclosed(writer *w)
{
    text list = {0};
    for (size_t m = 0; m < EOS_MODEL_COUNT; m++) {
        size_t found = 0;
        for (size_t i = 0; i < w->fluids.count; i++) {
            if (describes(eos_models[m], &w->fluids.fluids[i]))
                continue;
            if (found++ == 0)
                text_addf(&list, "%s%s for ", list.length ? "; " : "",
                          model_initials(eos_models[m]));
            text_addf(&list, "%s%s", found > 1 ? ", " : "",
                      w->fluids.fluids[i].name);
        }
    }
    put_words(w, "unclosed", text_string(&list));
    text_free(&list);
}

void write_scores(writer *w)
{
    put_figures(w, "fluid_count", (double)w->fluids.count, 6);
    write_errors(w);
    write_fluids(w);
    write_unclosed(w);
}
