#include "walk/comparison.h"

#include <stdlib.h>
#include <string.h>

#include "input/headings.h"
#include "input/notes.h"
#include "support/memory.h"

static void run_model(problem *p, const comparison *c, compared *row)
{
    eos_state state;
    if (!problem_set_model(p, row->model, &row->unusable))
        return;
    row->kits_parameters = uses_kits_parameters(p);
    row->has_saturation =
        eos_saturation_at_T(&p->system, p->T, NULL, &row->saturation) == EOS_OK;
    if (row->has_saturation && c->has_real)
        row->errors = eos_errors_at(&row->saturation, &c->real);
    row->has_phase = p->P != 0 && eos_state_at(&p->system, p->T, p->P, p->z,
                                               &state) == EOS_OK;
    if (row->has_phase)
        row->phase = *eos_stable_phase(&state);
}

void compare_models(const problem *p, comparison *c)
{
    problem *copy = memory_zeroed(1, sizeof *copy);
    c->has_real =
        p->system.n == 1 && eos_real_saturation(&p->system.component->fluid,
                                                p->T, &c->real) == EOS_OK;
    for (size_t m = 0; m < EOS_MODEL_COUNT; m++) {
        c->of[m] =
            (compared){.model = eos_models[m], .errors = {NAN, NAN, NAN}};
        *copy = *p;
        run_model(copy, c, &c->of[m]);
    }
    free(copy);
}

static void add_value(text *line, double si, dimension d, double M,
                      double error)
{
    text_addf(line, "%13s", show_number_for(si, d, M).text);
    if (isnan(error))
        text_addf(line, "%10s", "");
    else
        text_addf(line, fabs(error) < 99 ? " %+7.1f %%" : " %+7.0g %%",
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
    text_addf(line, "%-3s%-2s", model_initials(row->model),
              row->kits_parameters ? "*" : "");
}

static void add_saturation(page *out, const comparison *c, double M)
{
    text line = {0};
    const char *error = c->has_real ? "error" : "";
    const column_heading columns[] = {
        {18, "Psat", PRESSURE},    {10, error, PURE_NUMBER},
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
        text_add(&line, "real ");
        add_value(&line, c->real.P, PRESSURE, M, NAN);
        add_value(&line, c->real.V_liquid, MOLAR_VOLUME, M, NAN);
        add_value(&line, c->real.V_vapour, MOLAR_VOLUME, M, NAN);
        add_line(out, INK_RESULT, &line);
    }
    text_free(&line);
}

static void add_phases(page *out, const comparison *c, double M)
{
    text line = {0};
    static const column_heading columns[] = {{19, "stable root", PURE_NUMBER},
                                             {11, "Z", PURE_NUMBER},
                                             {12, "V", MOLAR_VOLUME},
                                             {16, "H-H*", MOLAR_ENERGY},
                                             {18, "S-S*", MOLAR_ENTROPY}};
    add_headings(out, columns, COUNT_OF(columns), M);
    for (const compared *row = c->of; row < c->of + EOS_MODEL_COUNT; row++) {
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

void page_add_comparison(page *out, const problem *p, const comparison *c)
{
    bool any_saturation = false, any_kits = false;
    double M = molar_mass_of(&p->system, p->z);
    for (const compared *row = c->of; row < c->of + EOS_MODEL_COUNT; row++) {
        any_saturation |= row->has_saturation;
        any_kits |= row->kits_parameters;
    }
    if (any_saturation)
        add_saturation(out, c, M);
    else if (p->system.n == 1)
        page_add(out, INK_PLAIN, 0, 0,
                 "No model has saturation at this temperature.");
    if (p->P != 0)
        add_phases(out, c, M);
    for (const compared *row = c->of; row < c->of + EOS_MODEL_COUNT; row++)
        if (row->unusable.kind != FAILURE_NONE)
            page_add(out, INK_FAINT, 0, 2, row->unusable.message);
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
