/* eoslab fit */
#include <stdlib.h>
#include <unistd.h>

#include "cli/commands.h"
#include "cli/output.h"
#include "plot/gnuplot.h"
#include "plot/kinds/kinds.h"
#include "support/memory.h"
#include "support/shell.h"

static json_t *json_fit(const eos_system *system, const measurements *m)
{
    eos_deviations d = eos_deviations_of(system, m->data, m->count);
    return json_pack("{s:f, s:o, s:o, s:I}", "kij", system->kij[0][1],
                     "P_error_percent", json_number(100 * d.P), "y_error",
                     json_number(d.y), "points_missed", (json_int_t)d.missed);
}

static eos_datum predicted(const eos_system *system, const eos_datum *datum)
{
    eos_datum model = {NAN, NAN, NAN, NAN};
    eos_predict(system, datum, &model);
    return model;
}

static void print_as_csv(const eos_system *before, const eos_system *after,
                         const measurements *m)
{
    for (const eos_datum *d = m->data; d < m->data + m->count; d++) {
        eos_datum old = predicted(before, d), fitted = predicted(after, d);
        cells row = {0};
        cells_number(&row, "kij", after->kij[0][1]);
        cells_number(&row, "T_K", d->T);
        cells_number(&row, "P_Pa", d->P);
        cells_number(&row, "x", d->x);
        cells_number(&row, "y", d->y);
        cells_number(&row, "P_before_Pa", old.P);
        cells_number(&row, "y_before", old.y);
        cells_number(&row, "P_after_Pa", fitted.P);
        cells_number(&row, "y_after", fitted.y);
        print_row(&row, d == m->data);
    }
}

static void print_line(const char *caption, const eos_system *system,
                       const measurements *m)
{
    eos_deviations d = eos_deviations_of(system, m->data, m->count);
    print_text("  %-8s k_ij = %.4f%s", caption, system->kij[0][1],
               system->model->asymmetric_kij ? " K" : "");
    if (d.missed < m->count)
        print_text("; mean error %.2f %% in P", 100 * d.P);
    if (!isnan(d.y))
        print_text(", %.4f in y", d.y);
    print_text(d.missed ? "; %zu points out of reach\n" : "\n", d.missed);
}

/* The k_ij holds only with the constants that it was fitted with. */
static void print_options_to_use(const request *r, const eos_system *after)
{
    text command = {0};
    char *pair = text_format("%s:%s=%.4f", after->component[0].fluid.name,
                             after->component[1].fluid.name, after->kij[0][1]);
    shell_add_option(&command, "--eos", after->model->name);
    shell_add_option(&command, "--kij", pair);
    shell_add_option(&command, "--fluids", r->value[OPT_FLUIDS]);
    for (input_id i = 0; i < INPUT_COUNT; i++)
        if (input_specs[i].is_per_fluid || i == INPUT_SLOPE || i == INPUT_BETA)
            shell_add_option(&command, input_specs[i].option.name, r->value[i]);
    print_text("Use it with%s\n", command.bytes);
    text_free(&command);
    free(pair);
}

static void report(const request *r, const eos_system *after,
                   const measurements *m)
{
    const eos_system *before = &r->problem.system;
    const char *first = before->component[0].fluid.name,
               *second = before->component[1].fluid.name;
    if (r->format == FORMAT_JSON) {
        json_t *object = json_problem(&r->problem, text_string(&r->notes));
        json_object_del(object, "z");
        json_set(object, "kij", after->kij[0][1]);
        json_object_set_new(object, "before", json_fit(before, m));
        json_object_set_new(object, "after", json_fit(after, m));
        print_json(object, "\n");
    } else if (r->format == FORMAT_CSV) {
        print_as_csv(before, after, m);
    } else {
        print_text("%s, %s with %s, %zu points; x and y are those of %s\n",
                   problem_model_initials(before->model), first, second,
                   m->count, first);
        print_line("before", before, m);
        print_line("fitted", after, m);
        print_options_to_use(r, after);
    }
}

/* On a terminal the plot is a courtesy, and may be left out. */
static bool draw(const request *r, const eos_system *after,
                 const measurements *m, failure *why)
{
    const char *path = r->value[OPT_OUTPUT];
    if (!path && (r->format != FORMAT_TEXT || !isatty(STDOUT_FILENO)))
        return true;
    plot p;
    bool was = units_apply(true);
    plot_fitted(&p, &r->problem.system, after, m);
    units_apply(was);
    bool ok = path ? plot_save(&p, path, why) : print_plot(&p, why);
    if (!ok && !path)
        print_message("note: ", why->message);
    plot_free(&p);
    return ok || !path;
}

/* Shows how a row was read, since a wrong unit is the usual cause. */
static bool explain_hopeless(const eos_system *before, const measurements *m,
                             const char *how_far, failure *why)
{
    const eos_datum *d = &m->data[m->count / 2];
    double P = predicted(before, d).P;
    return failure_set(
        why, FAILURE_NO_ANSWER,
        "no k_ij from -0.4 to 0.6 fits these data%s. One row was read as T = "
        "%s, P = %s, x of %s = %s, where %s gives %s. Check the units and the "
        "fluids; if they are right, this model cannot describe the mixture",
        how_far, show_quantity(d->T, TEMPERATURE).text,
        show_quantity(d->P, PRESSURE).text, before->component->fluid.name,
        show_quantity(d->x, PURE_NUMBER).text,
        problem_model_initials(before->model),
        isnan(P) ? "no bubble point" : show_quantity(P, PRESSURE).text);
}

/* A mean error in y so large is more likely a wrong column than a poor model.
 */
#define DOUBTFUL_Y_ERROR 0.1

static void note_doubts(request *r, eos_deviations d, size_t count)
{
    if (eos_quality_of(d, count) == EOS_FIT_POOR)
        text_addf(&r->notes,
                  "The fit is poor: it misses P by %.0f %% on average. Check "
                  "the fluids and the units; one k_ij may not be enough.\n",
                  100 * d.P);
    if (d.y > DOUBTFUL_Y_ERROR)
        text_addf(&r->notes,
                  "The model misses y by %.2f on average; y takes no part in "
                  "the fit, so check that column.\n",
                  d.y);
}

/* Fails, and so recommends nothing, unless the best k_ij means something. */
static bool fit(request *r, eos_system *after, const measurements *m,
                failure *why)
{
    const char *first = after->component[0].fluid.name,
               *second = after->component[1].fluid.name;
    eos_status status = eos_fit_kij(after, m->data, m->count);
    if (status != EOS_NO_SUCH_POINT && !failure_unless_ok(why, status))
        return false;
    if (eos_seems_swapped(after, m->data, m->count))
        return failure_set(why, FAILURE_NO_ANSWER,
                           "x seems to be the other fluid's: the data fit far "
                           "better with x for %s than for %s. Swap the two in "
                           "--mix, or head the columns x_%s and y_%s",
                           second, first, second, second);
    eos_deviations d = eos_deviations_of(after, m->data, m->count);
    char how_far[96] = "";
    if (status == EOS_OK && eos_quality_of(d, m->count) != EOS_FIT_HOPELESS) {
        note_doubts(r, d, m->count);
        return true;
    }
    if (status == EOS_OK && d.missed)
        snprintf(how_far, sizeof how_far,
                 ": the best leaves %zu of %zu points out of reach", d.missed,
                 m->count);
    else if (status == EOS_OK)
        snprintf(how_far, sizeof how_far,
                 ": the best misses P by %.0f %% on average", 100 * d.P);
    return explain_hopeless(&r->problem.system, m, how_far, why);
}

static bool explain_usage(failure *why)
{
    text sets = {0};
    measurements_add_names(&sets);
    failure_set(why, FAILURE_BAD_INPUT,
                "give a table of T, P and x, and its two fluids: eoslab fit "
                "data.csv --mix CO2,decane. In place of a file you may name "
                "one of the kit's measured sets: %s",
                sets.bytes);
    text_free(&sets);
    return false;
}

/* -T and -P stand for a column that is missing. They choose no rows. */
static void note_unused(const request *r, const measurements *m)
{
    bool has_own_T = false, has_own_P = false;
    for (size_t i = 0; i < m->count; i++) {
        has_own_T |= m->data[i].T != r->problem.T;
        has_own_P |= m->data[i].P != r->problem.P;
    }
    if (has_own_T)
        request_note_unused(r, OPT_T,
                            "the rows have their own; all are fitted");
    if (has_own_P)
        request_note_unused(r, OPT_P,
                            "the rows have their own; all are fitted");
    if (r->problem.z[0] != r->problem.z[1])
        print_notes("The amounts in --mix were not used, since the rows have "
                    "their own.\n");
    if (r->format == FORMAT_TEXT && !r->value[OPT_OUTPUT] &&
        !isatty(STDOUT_FILENO))
        request_note_unused(r, OPT_UNITS, "no plot is drawn");
}

static bool check_options(const request *r, failure *why)
{
    if (r->word_count && r->value[OPT_INPUT])
        return failure_set(why, FAILURE_BAD_INPUT,
                           "give one table: either %.80s or that of --input",
                           r->words[0]);
    return !r->value[OPT_BY_MASS] ||
           failure_set(why, FAILURE_BAD_INPUT,
                       "`eoslab fit` does not take --by-mass: x and y must be "
                       "mole fractions");
}

bool command_fit(request *r, failure *why)
{
    const problem *p = &r->problem;
    const char *path = r->word_count ? r->words[0] : r->value[OPT_INPUT];
    if (!path || p->system.n != 2)
        return explain_usage(why);
    if (!check_options(r, why))
        return false;
    size_t already_shown = r->notes.length;
    measurements m = {0};
    lines in;
    eos_system *after = memory_zeroed(1, sizeof *after);
    *after = p->system;
    bool ok = measurements_open(&in, path, &r->notes, why) &&
              measurements_read(&in, after, p->T, p->P, &m, why);
    text_add(&r->notes, m.notes);
    ok = ok && fit(r, after, &m, why);
    print_notes(text_string(&r->notes) + already_shown);
    if (ok) {
        note_unused(r, &m);
        report(r, after, &m);
    }
    ok = ok && draw(r, after, &m, why);
    free(m.data);
    free(after);
    return ok;
}
