/* eoslab flash */
#include "cli/calculation.h"

static bool two_liquids(const eos_flash *f)
{
    return f->count == 2 && f->phase[1].label == EOS_LIQUID;
}

static bool run(const problem *p, answer *a, failure *why)
{
    a->rows = 1;
    if (!failure_unless_ok(
            why, eos_flash_at(&p->system, p->T, p->P, p->z, NULL, &a->flash)))
        return false;
    if (two_liquids(&a->flash))
        text_add(&a->notes, "The mixture splits into two liquids; y is the "
                            "less densely packed one.\n");
    return true;
}

static void print_text(const problem *p, const answer *a)
{
    const eos_flash *f = &a->flash;
    if (f->count == 1) {
        print("One phase.\n");
    } else {
        print("%s = %s\n",
              two_liquids(f) ? "Two liquids; share of the second"
                             : "Two phases; vapour fraction",
              show(f->beta, PURE_NUMBER).text);
        print_compositions(p, f->x, f->y, f->K);
    }
    print_phases(p, (const eos_phase *[]){&f->phase[0], &f->phase[1]},
                 (const double *[]){f->x, f->y}, f->count);
}

static void add_json(const problem *p, const answer *a, json_t *object)
{
    const eos_flash *f = &a->flash;
    json_t *phases = json_array();
    for (size_t k = 0; k < f->count; k++) {
        json_t *phase = json_phase(p, &f->phase[k]);
        json_set(phase, "fraction",
                 f->count == 1 ? 1
                 : k           ? f->beta
                               : 1 - f->beta);
        json_array_append_new(phases, phase);
    }
    json_set(object, "T", p->T);
    json_set(object, "P", p->P);
    json_object_set_new(object, "phases", phases);
    json_set(object, "vapour_fraction", f->vapour_fraction);
    if (f->count == 2)
        json_set_compositions(object, p, f->x, f->y, f->K);
}

static void add_csv(const problem *p, const answer *a, size_t index, cells *row)
{
    const eos_flash *f = &a->flash;
    bool two = f->count == 2;
    (void)index;
    cells_number(row, "T_K", p->T);
    cells_number(row, "P_Pa", p->P);
    cells_text(row, "phases",
               !two             ? eos_label_name(f->phase[0].label)
               : two_liquids(f) ? "liquid+liquid"
                                : "liquid+vapour");
    cells_number(row, "vapour_fraction", f->vapour_fraction);
    cells_per_component(row, p, "x", two ? f->x : NULL);
    cells_per_component(row, p, "y", two ? f->y : NULL);
    cells_per_component(row, p, "K", two ? f->K : NULL);
    cells_number(row, "Z_1", f->phase[0].Z);
    cells_number(row, "Z_2", two ? f->phase[1].Z : NAN);
    cells_number(row, "fraction_2", two ? f->beta : NAN);
}

bool run_flash(request *r, failure *why)
{
    return calculate(&(calculation){true, run, print_text, add_json, add_csv},
                     r, why);
}
