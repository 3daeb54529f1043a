#include "compare/comparison.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "problem/parse.h"
#include "problem/solve.h"
#include "problem/warnings.h"
#include "support/memory.h"
#include "units/headings.h"
#include "units/show.h"

bool comparison_needs_streams(const problem *p)
{
    return givens_goes_beyond_TP(&p->given) || givens_has_amounts(&p->given);
}

static void find_stream(problem *p, compared *row)
{
    failure *why = &row->unusable;
    row->has_stream = problem_resolve(p, &row->stream, why);
    if (row->has_stream)
        row->one_phase = problem_one_phase(p, &row->stream);
    else
        failure_set(why, why->kind, "%s: %s",
                    problem_model_initials(row->model), why->message);
}

/* A row must not go missing with no word of why. */
static bool succeeded(compared *row, const char *task, eos_status status)
{
    failure *why = &row->unusable;
    if (failure_unless_ok(why, status))
        return true;
    return failure_set(why, why->kind, "%s: %s was not found: %s",
                       problem_model_initials(row->model), task, why->message);
}

static bool can_boil(const problem *p)
{
    return p->system.n == 1 && p->T != 0 &&
           p->T < p->system.component->critical.T;
}

static bool feed_splits(const problem *p)
{
    eos_flash flash;
    return p->system.n > 1 &&
           eos_flash_at(&p->system, p->T, p->P, p->z, NULL, &flash) == EOS_OK &&
           flash.count == 2;
}

static void run_model(problem *p, const comparison *c, compared *row)
{
    eos_state state;
    if (!problem_set_model(p, row->model, &row->unusable))
        return;
    row->kits_parameters = problem_uses_kits_parameters(p);
    row->has_saturation =
        can_boil(p) && succeeded(row, "saturation",
                                 eos_saturation_at_T(&p->system, p->T, NULL,
                                                     &row->saturation));
    if (row->has_saturation && c->has_real)
        row->errors = eos_errors_at(&row->saturation, &c->real);
    if (comparison_needs_streams(p)) {
        find_stream(p, row);
        if (!row->has_stream || row->stream.flash.count == 2)
            return;
    }
    row->has_phase = p->P != 0 && succeeded(row, "the state",
                                            eos_state_at(&p->system, p->T, p->P,
                                                         p->z, &state));
    if (!row->has_phase)
        return;
    row->splits = !row->has_stream && feed_splits(p);
    row->phase = *eos_stable_phase(&state);
    row->properties =
        eos_phase_properties(&p->system, p->T, p->P, p->z, &row->phase);
}

/* In P or T if one of them had to be found, and otherwise in V. */
static void judge_ideal_gas(const problem *p, const compared *judge,
                            comparison *c)
{
    const compared *ideal = &c->ideal;
    eos_quantity what = EOS_V;
    if (judge->has_stream && !p->given.has[DATUM_T])
        what = EOS_T;
    else if (judge->has_stream && !p->given.has[DATUM_P])
        what = EOS_P;
    c->judge = judge->model;
    c->ideal_error = (eos_given){what, NAN};
    if (judge->has_stream && ideal->has_stream)
        c->ideal_error.value = eos_value_of(&ideal->stream, what) /
                                   eos_value_of(&judge->stream, what) -
                               1;
    else if (judge->has_phase && ideal->has_phase)
        c->ideal_error.value = ideal->phase.V / judge->phase.V - 1;
}

void comparison_make(const problem *p, comparison *c)
{
    problem *copy = memory_zeroed(1, sizeof *copy);
    const eos_model *chosen = p->system.model->never_condenses
                                  ? problem_default_model()
                                  : p->system.model;
    const compared *judge = c->of;
    c->has_real =
        p->system.n == 1 && eos_real_saturation(&p->system.component->fluid,
                                                p->T, &c->real) == EOS_OK;
    for (size_t m = 0; m <= EOS_MODEL_COUNT; m++) {
        compared *row = m < EOS_MODEL_COUNT ? &c->of[m] : &c->ideal;
        *row = (compared){.model = problem_model_at(m),
                          .errors = {NAN, NAN, NAN},
                          .one_phase.value = NAN};
        if (strcmp(row->model->name, chosen->name) == 0) {
            row->model = chosen;
            judge = row;
        }
        *copy = *p;
        run_model(copy, c, row);
    }
    judge_ideal_gas(p, judge, c);
    free(copy);
}

/* The cubics, and then the ideal gas. */
static const compared *nth_row(const comparison *c, size_t m)
{
    return m < EOS_MODEL_COUNT ? &c->of[m] : &c->ideal;
}

/* As a percentage, a larger one would not fit its column. */
enum { WIDEST_ERROR = 99 };

static void add_value(text *line, double si, dimension d, double M,
                      double error)
{
    text_addf(line, "%13s", show_number_for(si, d, M).text);
    if (isnan(error))
        text_addf(line, "%10s", "");
    else
        text_addf(line,
                  fabs(error) < WIDEST_ERROR ? " %+7.1f %%" : " %+7.0g %%",
                  100 * error);
}

static void add_line(page *out, ink ink, text *line)
{
    while (line->length && line->bytes[line->length - 1] == ' ')
        line->bytes[--line->length] = '\0';
    page_add_row(out, ink, text_string(line));
    text_clear(line);
}

static void add_headings(page *out, const column_heading *columns, size_t count,
                         double M)
{
    text lines = {0};
    headings_add(&lines, columns, count, M);
    char *second = strchr(lines.bytes, '\n');
    if (second)
        *second++ = '\0';
    page_add_row(out, INK_FAINT, lines.bytes);
    if (second)
        page_add_row(out, INK_FAINT, second);
    text_free(&lines);
}

static void begin_row(text *line, const compared *row)
{
    char name[16];
    snprintf(name, sizeof name, "%s%s", problem_model_initials(row->model),
             row->kits_parameters ? "*" : "");
    text_addf(line, "%-6s", name);
}

static void add_saturation(page *out, const comparison *c, double M)
{
    text line = {0};
    const char *error = c->has_real ? "error" : "";
    const column_heading columns[] = {
        {19, "Psat", PRESSURE},    {10, error, PURE_NUMBER},
        {13, "V_L", MOLAR_VOLUME}, {10, error, PURE_NUMBER},
        {13, "V_V", MOLAR_VOLUME}, {10, error, PURE_NUMBER}};
    add_headings(out, columns, COUNT_OF(columns), M);
    for (const compared *row = c->of; row < c->of + EOS_MODEL_COUNT; row++) {
        if (!row->has_saturation)
            continue;
        begin_row(&line, row);
        add_value(&line, row->saturation.P, PRESSURE, M, row->errors.P);
        add_value(&line, row->saturation.liquid.V, MOLAR_VOLUME, M,
                  row->errors.V_liquid);
        add_value(&line, row->saturation.vapour.V, MOLAR_VOLUME, M,
                  row->errors.V_vapour);
        add_line(out, INK_FORMULA, &line);
    }
    if (c->has_real) {
        text_add(&line, "real  ");
        add_value(&line, c->real.P, PRESSURE, M, NAN);
        add_value(&line, c->real.V_liquid, MOLAR_VOLUME, M, NAN);
        add_value(&line, c->real.V_vapour, MOLAR_VOLUME, M, NAN);
        add_line(out, INK_RESULT, &line);
    }
    text_free(&line);
}

static void add_splits(page *out, const comparison *c)
{
    text line = {0};
    for (const compared *row = c->of; row < c->of + EOS_MODEL_COUNT; row++)
        if (row->splits)
            text_addf(&line, "%s%s", line.length ? ", " : "By ",
                      problem_model_initials(row->model));
    if (line.length) {
        text_add(&line, " this mixture splits into two phases. The table keeps "
                        "it as one; `eoslab flash` gives the two.");
        page_add(out, INK_PLAIN, 0, 2, line.bytes);
    }
    text_free(&line);
}

static void add_phases(page *out, const comparison *c, double M)
{
    text line = {0};
    static const column_heading columns[] = {{20, "stable root", PURE_NUMBER},
                                             {11, "Z", PURE_NUMBER},
                                             {12, "V", MOLAR_VOLUME},
                                             {16, "H-H*", MOLAR_ENERGY},
                                             {18, "S-S*", MOLAR_ENTROPY}};
    add_headings(out, columns, COUNT_OF(columns), M);
    for (size_t m = 0; m <= EOS_MODEL_COUNT; m++) {
        const compared *row = nth_row(c, m);
        const eos_phase *p = &row->phase;
        if (!row->has_phase)
            continue;
        begin_row(&line, row);
        text_addf(&line, "%14s%11s%12s%16s%18s", eos_label_name(p->label),
                  show_number(p->Z, PURE_NUMBER).text,
                  show_number_for(p->V, MOLAR_VOLUME, M).text,
                  show_number_for(p->H_dep, MOLAR_ENERGY, M).text,
                  show_number_for(p->S_dep, MOLAR_ENTROPY, M).text);
        add_line(out, INK_FORMULA, &line);
    }
    text_free(&line);
}

/* The last column is what the equation says of one phase, if that differs
 * from the equilibrium; or else whichever amount was not given. */
static void add_streams(page *out, const problem *p, const comparison *c)
{
    text line = {0};
    double M = eos_molar_mass(&p->system, p->z);
    column_heading columns[] = {
        {16, "T", TEMPERATURE},       {12, "P", PRESSURE},
        {12, "V", MOLAR_VOLUME},      {11, "Z", PURE_NUMBER},
        {10, "quality", PURE_NUMBER}, {17, "", PURE_NUMBER}};
    column_heading *last = &columns[COUNT_OF(columns) - 1];
    const bool *has = p->given.has;
    bool has_amount = has[DATUM_MASS] || has[DATUM_MOLES], wet = false;
    for (size_t m = 0; m < EOS_MODEL_COUNT; m++)
        wet |= !isnan(c->of[m].one_phase.value);
    if (wet)
        *last = has[DATUM_T] ? (column_heading){17, "own P", PRESSURE}
                             : (column_heading){17, "own T", TEMPERATURE};
    else if (has_amount != has[DATUM_VOLUME])
        *last = has_amount ? (column_heading){17, "volume", TOTAL_VOLUME}
                           : (column_heading){17, "moles", TOTAL_MOLES};
    bool has_last = last->dimension != PURE_NUMBER;
    add_headings(out, columns, COUNT_OF(columns) - !has_last, M);
    for (size_t m = 0; m <= EOS_MODEL_COUNT; m++) {
        const compared *row = nth_row(c, m);
        const eos_stream *s = &row->stream;
        if (!row->has_stream)
            continue;
        amount whole = problem_amount(p, s->V);
        double missing_amount = has_amount ? whole.volume : whole.moles;
        double more = wet ? row->one_phase.value : missing_amount;
        begin_row(&line, row);
        text_addf(
            &line, "%10s%12s%12s%11s%10s%17s",
            show_number(s->T, TEMPERATURE).text,
            show_number(s->P, PRESSURE).text,
            show_number_for(s->V, MOLAR_VOLUME, M).text,
            show_number(s->P * s->V / (EOS_R * s->T), PURE_NUMBER).text,
            show_number(s->flash.count == 2 ? s->flash.vapour_fraction : NAN,
                        PURE_NUMBER)
                .text,
            has_last ? show_number(more, last->dimension).text : "");
        add_line(out, INK_FORMULA, &line);
    }
    if (wet)
        page_add(out, INK_FAINT, 0, 2,
                 "The last column is the equation's own value for one phase, "
                 "under the dome.");
    text_free(&line);
}

static void add_verdict(page *out, const comparison *c)
{
    double error = c->ideal_error.value;
    const char *symbol = datum_specs[c->ideal_error.what].symbol;
    if (isnan(error))
        return;
    char *line =
        error > 1
            ? text_format("The ideal gas's %s is %.3g times that of %s.",
                          symbol, 1 + error, problem_model_initials(c->judge))
            : text_format("The ideal gas's %s is %.3g %% %s that of %s.",
                          symbol, 100 * fabs(error),
                          error < 0 ? "below" : "above",
                          problem_model_initials(c->judge));
    page_add(out, INK_PLAIN, 0, 2, line);
    free(line);
}

void comparison_add_to_page(page *out, const problem *p, const comparison *c)
{
    bool any_saturation = false, any_kits = false,
         any_stream = c->ideal.has_stream;
    double M = eos_molar_mass(&p->system, p->z);
    for (const compared *row = c->of; row < c->of + EOS_MODEL_COUNT; row++) {
        any_saturation |= row->has_saturation;
        any_stream |= row->has_stream;
        any_kits |= row->kits_parameters;
    }
    if (any_saturation)
        add_saturation(out, c, M);
    else if (p->system.n == 1 && p->T != 0)
        page_add(out, INK_PLAIN, 0, 0,
                 "No saturation was found at this temperature.");
    if (any_stream)
        add_streams(out, p, c);
    else if (p->P != 0)
        add_phases(out, c, M);
    add_splits(out, c);
    add_verdict(out, c);
    for (size_t m = 0; m <= EOS_MODEL_COUNT; m++)
        if (nth_row(c, m)->unusable.kind != FAILURE_NONE)
            page_add(out, INK_FAINT, 0, 2, nth_row(c, m)->unusable.message);
    if (any_kits)
        page_add(out, INK_FAINT, 0, 2,
                 "* The form is the authors'; the parameters are this kit's, "
                 "not theirs.");
    if (any_saturation)
        page_add(out, INK_FAINT, 0, 2,
                 c->has_real ? "The real fluid is interpolated from its "
                               "reference equation of state."
                             : "There are no values for the real fluid at this "
                               "temperature.");
}
