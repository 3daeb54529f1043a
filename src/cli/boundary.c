/* eoslab bubble, and eoslab dew */
#include "cli/calculation.h"
#include "problem/warnings.h"

static void note_dense_points(const problem *p, calculated *a)
{
    for (size_t k = 0; k < a->points.count; k++) {
        const eos_point *point = &a->points.point[k];
        if (eos_both_dense(&p->system, point))
            text_addf(&a->notes,
                      "At %s both phases are dense%s; y is the less "
                      "densely packed one.\n",
                      p->T != 0 ? show_quantity(point->P, PRESSURE).text
                                : show_quantity(point->T, TEMPERATURE).text,
                      point->vapour.label == EOS_LIQUID ? ": two liquids" : "");
    }
}

static bool find(const problem *p, eos_kind kind, calculated *a, failure *why)
{
    const char *name = kind == EOS_DEW ? "dew" : "bubble";
    shown given = p->T != 0 ? show_quantity(p->T, TEMPERATURE)
                            : show_quantity(p->P, PRESSURE);
    eos_status status = eos_boundary_points(
        &(eos_question){&p->system, p->z, kind, p->T, p->P}, &a->points);
    a->rows = a->points.count;
    if (status == EOS_NO_SUCH_POINT)
        return failure_set(why, FAILURE_NO_ANSWER,
                           "this mixture has no %s point at %s; `eoslab plot "
                           "envelope` shows where it has",
                           name, given.text);
    if (!failure_unless_ok(why, status))
        return failure_set(why, why->kind, "no %s point at %s: %s", name,
                           given.text, why->message);
    if (p->T == 0)
        warnings_on_temperature(p, a->points.point[0].T, false, &a->notes);
    note_dense_points(p, a);
    return true;
}

static bool find_bubble(problem *p, calculated *a, failure *why)
{
    return find(p, EOS_BUBBLE, a, why);
}

static bool find_dew(problem *p, calculated *a, failure *why)
{
    return find(p, EOS_DEW, a, why);
}

static void print_result(const problem *p, const calculated *a)
{
    for (const eos_point *point = a->points.point;
         point < a->points.point + a->points.count; point++) {
        print_text(
            "%s point at %s, %s%s\n", point->kind == EOS_DEW ? "Dew" : "Bubble",
            show_quantity(point->T, TEMPERATURE).text,
            show_quantity(point->P, PRESSURE).text,
            eos_both_dense(&p->system, point) ? "; both phases are dense" : "");
        print_compositions(p, point->x, point->y, point->K);
    }
}

static void add_json(const problem *p, const calculated *a, json_t *object)
{
    json_t *points = json_array();
    for (const eos_point *point = a->points.point;
         point < a->points.point + a->points.count; point++) {
        phases both = phases_of_point(point);
        json_t *entry = json_pack("{s:f, s:f}", "T", point->T, "P", point->P);
        json_object_set_new(entry, "dense",
                            json_boolean(eos_both_dense(&p->system, point)));
        json_set_compositions(entry, p, point->x, point->y, point->K);
        json_object_set_new(entry, "liquid", json_phase(p, &both, 0));
        json_object_set_new(entry, "vapour", json_phase(p, &both, 1));
        json_array_append_new(points, entry);
    }
    json_object_set_new(object, "points", points);
}

static void add_csv(const problem *p, const calculated *a, size_t index,
                    cells *row)
{
    const eos_point *point = &a->points.point[index];
    cells_number(row, "T_K", point->T);
    cells_number(row, "P_Pa", point->P);
    cells_per_component(row, p, "x", point->x);
    cells_per_component(row, p, "y", point->y);
    cells_per_component(row, p, "K", point->K);
    cells_text(row, "dense",
               eos_both_dense(&p->system, point) ? "true" : "false");
}

bool command_bubble(request *r, failure *why)
{
    return calculation_run(
        &(calculation){DATUM_P, find_bubble, print_result, add_json, add_csv},
        r, why);
}

bool command_dew(request *r, failure *why)
{
    return calculation_run(
        &(calculation){DATUM_P, find_dew, print_result, add_json, add_csv}, r,
        why);
}
