/* Each model's errors against the real fluids, and the advice drawn from them.
 */
#include <stdlib.h>
#include <string.h>

#include "support/memory.h"
#include "weave/values/writer.h"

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
    writer_require_ok(w, eos_system_init(system, model, f, 1));
    for (const eos_real_point *real = f->real; real < f->real + f->real_count;
         real++) {
        eos_saturation sat;
        writer_require_ok(w, eos_saturation_at_T(system, real->T, NULL, &sat));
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

static void put_mean(writer *w, const eos_model *model, const char *of,
                     double error)
{
    char *name = text_format("errors.%s.%s", model->name, of);
    put_figures(w, name, 100 * error, 2);
    free(name);
}

static void write_errors(writer *w)
{
    static const char *const examples[] = {"methane", "n-hexane", "n-decane",
                                           "water"};
    score all[EOS_MODEL_COUNT] = {0};
    size_t count, best = 0;
    const eos_fluid *fluids = eos_fluids(&count);
    for (const eos_fluid *f = fluids; f < fluids + count; f++) {
        bool scored = is_scored(f);
        for (size_t m = 0; scored && m < EOS_MODEL_COUNT; m++)
            add_fluid(w, eos_models[m], f, &all[m]);
    }
    put_table_start(
        w, "errors", "lrrrrrrr",
        "& \\multicolumn{3}{c}{All fluids} & \\multicolumn{4}{c}{$V^L$ "
        "of}\\\\\\cmidrule(lr){2-4}\\cmidrule(l){5-8}"
        "& $P^{sat}$ & $V^L$ & $V^V$ & methane & hexane & decane & water");
    for (size_t m = 0; m < EOS_MODEL_COUNT; m++) {
        put_label(w, problem_model_initials(eos_models[m]));
        put_percent(w, all[m].sum.P, all[m].count);
        put_percent(w, all[m].sum.V_liquid, all[m].count);
        put_percent(w, all[m].sum.V_vapour, all[m].count);
        for (size_t k = 0; k < COUNT_OF(examples); k++) {
            score one = {0};
            add_fluid(w, eos_models[m], eos_fluid_named(examples[k]), &one);
            put_percent(w, one.sum.V_liquid, one.count);
        }
    }
    put_table_end(w);
    for (size_t m = 0; m < EOS_MODEL_COUNT; m++) {
        put_mean(w, eos_models[m], "P", all[m].sum.P / all[m].count);
        put_mean(w, eos_models[m], "V", all[m].sum.V_liquid / all[m].count);
        best = all[m].sum.V_liquid < all[best].sum.V_liquid ? m : best;
    }
    put_words(w, "errors.best", problem_model_initials(eos_models[best]));
    put_figures(w, "scored_count", all->count, 6);
    put_figures(w, "scored_fluids", all->fluids, 6);
}

/* "TCC for a, b; SBC for c". */
static void write_unclosed(writer *w)
{
    text list = {0};
    size_t count;
    const eos_fluid *fluids = eos_fluids(&count);
    for (size_t m = 0; m < EOS_MODEL_COUNT; m++) {
        size_t found = 0;
        for (size_t i = 0; i < count; i++) {
            if (describes(eos_models[m], &fluids[i]))
                continue;
            if (found++ == 0)
                text_addf(&list, "%s%s for ", list.length ? "; " : "",
                          problem_model_initials(eos_models[m]));
            text_addf(&list, "%s%s", found > 1 ? ", " : "", fluids[i].name);
        }
    }
    put_words(w, "unclosed", text_string(&list));
    text_free(&list);
}

/* All NaN where the real fluid is not known. */
static eos_errors errors_at(writer *w, const char *eos, const char *fluid,
                            double Tr)
{
    problem *p =
        writer_example(w, (problem_inputs){.eos = eos, .fluid = fluid});
    const eos_fluid *f = &p->system.component->fluid;
    eos_errors errors = {NAN, NAN, NAN};
    eos_real_point real;
    eos_saturation sat;
    if (eos_real_saturation(f, Tr * f->Tc, &real) == EOS_OK) {
        writer_require_ok(w,
                          eos_saturation_at_T(&p->system, real.T, NULL, &sat));
        errors = eos_errors_at(&sat, &real);
    }
    free(p);
    return errors;
}

static void write_alkanes(writer *w)
{
    static const char *const alkanes[] = {
        "methane",  "ethane",    "propane",  "n-butane", "n-pentane",
        "n-hexane", "n-heptane", "n-octane", "n-nonane", "n-decane"};
    static const char *const models[] = {"srk", "pr", "als"};
    plot figure = figure_blank((axis){"carbon atoms", 0.5, 10.5, false},
                               (axis){.label = "error in liquid volume, %"});
    figure_line(&figure, STYLE_DASHED, 7, (double[]){0, 0, 11, 0});
    for (int m = 0; m < 3; m++) {
        series *line =
            plot_add(&figure, STYLE_LINE, m + 1, "%s",
                     problem_model_initials(eos_model_named(models[m])));
        series *dots = plot_add(&figure, STYLE_POINTS, m + 1, "%s", "");
        double least = INFINITY, most = 0;
        size_t best = 0;
        for (size_t k = 0; k < COUNT_OF(alkanes); k++) {
            double error =
                100 * errors_at(w, models[m], alkanes[k], 0.7).V_liquid;
            series_add(line, (double)k + 1, error);
            series_add(dots, (double)k + 1, error);
            best = fabs(error) < least ? k : best;
            least = fmin(least, fabs(error));
            most = fmax(most, fabs(error));
        }
        char *name = text_format("alkanes.%s", models[m]);
        put_words(w, name, alkanes[best]);
        if (m == 2)
            put_figures(w, "alkanes.als_worst", ceil(most), 2);
        free(name);
    }
    put_plot(w, "alkanes", &figure);
}

static void put_signed_percent(writer *w, double error)
{
    put_cell(w, round(1000 * error) / 10 + 0.0, 3); /* no negative zero */
}

static void write_polar(writer *w)
{
    static const char *const fluids[] = {"water", "methanol", "ethanol",
                                         "ammonia", "n-hexane"};
    static const double reduced[] = {0.5, 0.6, 0.7, 0.9};
    double warm = 0, cold = 0, least_V = INFINITY, most_V = 0;
    put_table_start(w, "polar", "lrrrrr",
                    "& \\multicolumn{4}{c}{$P^{sat}$} & $V^L$\\\\"
                    "\\cmidrule(lr){2-5}\\cmidrule(l){6-6}"
                    "$T_r$ & 0.5 & 0.6 & 0.7 & 0.9 & 0.7");
    for (size_t i = 0; i < COUNT_OF(fluids); i++) {
        bool polar = i + 1 < COUNT_OF(fluids);
        put_label(w, fluids[i]);
        for (size_t k = 0; k < COUNT_OF(reduced); k++) {
            double error = errors_at(w, "srk", fluids[i], reduced[k]).P;
            double *worst = reduced[k] < 0.7 ? &cold : &warm;
            put_signed_percent(w, error);
            *worst = polar ? fmax(*worst, fabs(error)) : *worst;
        }
        double V = errors_at(w, "srk", fluids[i], 0.7).V_liquid;
        put_signed_percent(w, V);
        least_V = polar ? fmin(least_V, V) : least_V;
        most_V = polar ? fmax(most_V, V) : most_V;
    }
    put_table_end(w);
    put_figures(w, "polar.warm", ceil(100 * warm), 2);
    put_figures(w, "polar.cold", 100 * cold, 2);
    put_figures(w, "polar.least_V", 100 * least_V, 2);
    put_figures(w, "polar.most_V", 100 * most_V, 2);
    writer_require_true(w, least_V > 0, "SRK's polar liquids are too bulky");
}

static void write_water(writer *w, const char *prefix, const char *T)
{
    problem *p = writer_example(w, (problem_inputs){.fluid = "water", .T = T});
    double Tr = p->T / p->system.component->fluid.Tc;
    char *name = text_format("%serror", prefix);
    put_walk(w, prefix, p);
    put_figures(w, name, 100 * errors_at(w, "srk", "water", Tr).P, 2);
    free(name);
    free(p);
}

void values_write_scores(writer *w)
{
    write_errors(w);
    write_unclosed(w);
    write_alkanes(w);
    write_polar(w);
    write_water(w, "water.cold.", "298.15");
    write_water(w, "water.boiling.", "373.15");
    write_water(w, "water.hot.", "453");
}
