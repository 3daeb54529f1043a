/* eoslab sat, and eoslab dome, which is a table of the same. */
#include <stdlib.h>

#include "cli/calculation.h"
#include "problem/warnings.h"
#include "support/memory.h"

static bool explain(const problem *p, eos_status status, failure *why)
{
    const eos_component *c = p->system.component;
    if (failure_unless_ok(why, status))
        return true;
    if (status == EOS_NEEDS_PURE)
        return failure_set(
            why, why->kind,
            "%s; for a mixture use `eoslab bubble` or `eoslab dew`",
            why->message);
    if (status == EOS_ABOVE_CRITICAL)
        failure_set(why, why->kind,
                    "%s, which for %s is %s and %s; `eoslab state` describes "
                    "the one phase there",
                    why->message, c->fluid.name,
                    show_quantity(c->critical.T, TEMPERATURE).text,
                    show_quantity(c->critical.P, PRESSURE).text);
    return false;
}

static bool run(problem *p, calculated *a, failure *why)
{
    a->rows = 1;
    if (!explain(p,
                 p->T != 0
                     ? eos_saturation_at_T(&p->system, p->T, NULL, &a->sat)
                     : eos_saturation_at_P(&p->system, p->P, &a->sat),
                 why))
        return false;
    if (p->T == 0)
        warnings_on_temperature(p, a->sat.T, false, &a->notes);
    return true;
}

static phases phases_of(const problem *p, const eos_saturation *s)
{
    return (phases){s->T, s->P, 2, {&s->liquid, &s->vapour}, {p->z, p->z}};
}

static void print_result(const problem *p, const calculated *a)
{
    phases both = phases_of(p, &a->sat);
    if (p->T != 0)
        print_text("  Psat = %s\n", show_quantity(a->sat.P, PRESSURE).text);
    else
        print_text("  Tsat = %s\n", show_quantity(a->sat.T, TEMPERATURE).text);
    print_text("  latent heat = %s\n",
               show_for(eos_latent_heat(&a->sat), MOLAR_ENERGY,
                        p->system.component->fluid.M)
                   .text);
    print_phases(p, &both, a->all);
}

static void add_json(const problem *p, const calculated *a, json_t *object)
{
    phases both = phases_of(p, &a->sat);
    json_set(object, "T", a->sat.T);
    json_set(object, "P", a->sat.P);
    json_object_set_new(object, "liquid", json_phase(p, &both, 0));
    json_object_set_new(object, "vapour", json_phase(p, &both, 1));
    json_set(object, "H_vap", eos_latent_heat(&a->sat));
}

static void add_csv(const problem *p, const calculated *a, size_t index,
                    cells *row)
{
    (void)index;
    cells_number(row, "T_K", a->sat.T);
    cells_number(row, "P_Pa", a->sat.P);
    cells_number(row, "H_vap_J_mol", eos_latent_heat(&a->sat));
    cells_phase(row, p, &a->sat.liquid, "_liquid");
    cells_phase(row, p, &a->sat.vapour, "_vapour");
    phases both = phases_of(p, &a->sat);
    for (size_t k = 0; k < 2 && a->all; k++)
        cells_properties(row, p, &both, k, k ? "_vapour" : "_liquid");
}

bool command_sat(request *r, failure *why)
{
    return (r->problem.system.n == 1 ||
            explain(&r->problem, EOS_NEEDS_PURE, why)) &&
           calculation_run(
               &(calculation){DATUM_P, run, print_result, add_json, add_csv}, r,
               why);
}

static void print_point(const request *r, const calculated *a, bool first)
{
    const eos_saturation *s = &a->sat;
    double M = r->problem.system.component->fluid.M;
    if (r->format == FORMAT_JSON) {
        json_t *object =
            json_pack("{s:s}", "eos", r->problem.system.model->name);
        add_json(&r->problem, a, object);
        fputs(first ? "\n" : ",\n", stdout);
        print_json(object, "");
    } else if (r->format == FORMAT_CSV) {
        cells row = {0};
        add_csv(&r->problem, a, 0, &row);
        print_row(&row, first);
    } else {
        print_text("%12s %14s %14s %14s %14s\n",
                   show_number(s->T, TEMPERATURE).text,
                   show_number(s->P, PRESSURE).text,
                   show_number_for(s->liquid.V, MOLAR_VOLUME, M).text,
                   show_number_for(s->vapour.V, MOLAR_VOLUME, M).text,
                   show_number_for(eos_latent_heat(s), MOLAR_ENERGY, M).text);
    }
}

/* The points are streamed, so the object that holds them is opened by hand. */
static void print_opening(const request *r)
{
    if (r->format == FORMAT_JSON) {
        json_t *object = json_problem(&r->problem, text_string(&r->notes));
        fputs("{", stdout);
        json_dumpf(object, stdout, JSON_EMBED | JSON_ENSURE_ASCII);
        fputs(", \"points\": [", stdout);
        json_decref(object);
    } else if (r->format == FORMAT_TEXT) {
        print_summary(&r->problem);
        static const column_heading columns[] = {{12, "T", TEMPERATURE},
                                                 {15, "Psat", PRESSURE},
                                                 {15, "V_L", MOLAR_VOLUME},
                                                 {15, "V_V", MOLAR_VOLUME},
                                                 {15, "H_vap", MOLAR_ENERGY}};
        print_headings(columns, COUNT_OF(columns),
                       r->problem.system.component->fluid.M);
    }
}

static bool choose_range(request *r, double *from, double *to, failure *why)
{
    const eos_component *c = r->problem.system.component;
    text notes = {0};
    eos_saturation sat;
    if (!request_range(r, from, to, why))
        return false;
    if (*to > c->critical.T)
        text_addf(&notes, "The table stops at the critical point, %s.\n",
                  show_quantity(c->critical.T, TEMPERATURE).text);
    *to = *to == 0 ? c->critical.T : fmin(*to, c->critical.T);
    if (*from == 0)
        *from =
            fmin(ceil(fmax(0.6 * c->critical.T, c->fluid.T_triple)), 0.9 * *to);
    else
        warnings_on_temperature(&r->problem, *from, false, &notes);
    print_notes(text_string(&notes));
    text_add(&r->notes, text_string(&notes));
    text_free(&notes);
    return explain(&r->problem,
                   eos_saturation_at_T(&r->problem.system, *from, NULL, &sat),
                   why);
}

bool command_dome(request *r, failure *why)
{
    double from, to;
    long count = 21;
    if (!request_count(r, OPT_POINTS, 1, 1000000, &count, why) ||
        !choose_range(r, &from, &to, why))
        return false;
    if (count == 1 && r->value[OPT_TO])
        request_note_unused(r, OPT_FROM, "the one point is at --to");
    else if (count == 1 && r->value[OPT_FROM])
        to = from;
    calculated *a = memory_zeroed(1, sizeof *a);
    bool ok = true;
    print_opening(r);
    for (long i = 0; ok && i < count; i++) {
        double T = i + 1 == count
                       ? to
                       : from + (to - from) * (double)i / (double)(count - 1);
        ok = explain(&r->problem,
                     eos_saturation_at_T(&r->problem.system, T, NULL, &a->sat),
                     why);
        if (ok)
            print_point(r, a, i == 0);
    }
    fputs(r->format == FORMAT_JSON ? "\n]}\n" : "", stdout);
    free(a);
    return ok;
}
