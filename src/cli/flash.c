/* eoslab flash */
#include "cli/equilibrium.h"
#include "problem/solve.h"

static bool run(problem *p, calculated *a, failure *why)
{
    a->rows = 1;
    return equilibrium_find(p, a, why);
}

static void add_json(const problem *p, const calculated *a, json_t *object)
{
    json_set_equilibrium(object, p, &a->stream);
}

static void add_csv(const problem *p, const calculated *a, size_t index,
                    cells *row)
{
    const eos_flash *f = &a->stream.flash;
    bool two = f->count == 2;
    const char *pair =
        equilibrium_is_two_liquids(f) ? "liquid+liquid" : "liquid+vapour";
    (void)index;
    cells_number(row, "T_K", p->T);
    cells_number(row, "P_Pa", p->P);
    cells_text(row, "phases", two ? pair : eos_label_name(f->phase[0].label));
    cells_number(row, "vapour_fraction", f->vapour_fraction);
    cells_per_component(row, p, "x", two ? f->x : NULL);
    cells_per_component(row, p, "y", two ? f->y : NULL);
    cells_per_component(row, p, "K", two ? f->K : NULL);
    cells_number(row, "Z_1", f->phase[0].Z);
    cells_number(row, "Z_2", two ? f->phase[1].Z : NAN);
    cells_number(row, "fraction_2", two ? f->beta : NAN);
    phases set = phases_of_stream(&a->stream);
    if (a->wide)
        cells_whole(row, p, &a->stream, problem_one_phase(p, &a->stream));
    for (size_t k = 0; k < 2 && a->wide; k++)
        cells_properties(row, p, &set, k, k ? "_2" : "_1");
}

bool command_flash(request *r, failure *why)
{
    return calculation_run(
        &(calculation){DATUM_VOLUME, run, print_equilibrium, add_json, add_csv},
        r, why);
}
