#include "problem/custom_fluid.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "fluids/borrowing.h"
#include "formula/typed.h"
#include "problem/problem.h"
#include "support/memory.h"
#include "units/parse.h"
#include "units/quantity.h"

bool custom_fluid_stand_alone(const problem_inputs *d, const eos_model *model)
{
    return (d->Tc && d->Pc && (d->omega || model->ignores_omega)) || d->a ||
           d->b || (model->never_condenses && (d->M || d->cp));
}

/* Fluids are copied freely, so the formulas that they point to are kept. */
typedef struct kept_formula {
    struct kept_formula *next;
    formula tree;
} kept_formula;
static kept_formula *kept;

static int cp_symbol(const char *name, void *context)
{
    static const char *const symbols[] = {"T", "R", "K"};
    (void)context;
    for (size_t i = 0; i < COUNT_OF(symbols); i++)
        if (strcmp(name, symbols[i]) == 0)
            return (int)i;
    return -1;
}

static double cp_value(double T, const void *tree)
{
    return formula_value(tree, (const double[]){T, EOS_R, 1});
}

static bool parse_cp(const char *typed, double M, formula *tree, failure *why)
{
    double value = 0;
    failure as_number = {0};
    quantity per_mass;
    formula_clear(tree);
    if (quantity_read_for("--cp", typed, MOLAR_ENTROPY, M, &value,
                          &as_number)) {
        tree->root = formula_number(tree, value);
        return true;
    }
    if (quantity_read_as(typed, unit_usual(SPECIFIC_ENTROPY), MARK_UNKNOWN,
                         &per_mass, &as_number))
        return failure_set(why, FAILURE_BAD_INPUT,
                           "--cp is per mass, so give the molar mass with --M");
    return expression_read(tree, typed, &(vocabulary){cp_symbol, NULL}, NULL,
                           why) ||
           failure_set(why, why->kind,
                       "--cp: %s; write it in J/(mol K), as in "
                       "\"R*(3.28+0.593e-3*T+4000/T^2)\"",
                       why->message);
}

/* A formula may hold only over some range, so it is tried from 10 K to 5120 K,
 * doubling each time. */
static bool is_ever_a_cp(const formula *tree, failure *why)
{
    const double coldest = 10, hottest = 5120, room_T = 300;
    double usual = cp_value(room_T, tree), T = coldest;
    while (T <= hottest && !(cp_value(T, tree) > EOS_R))
        T *= 2;
    if (T <= hottest && usual != INFINITY)
        return true;
    return failure_set(why, FAILURE_BAD_INPUT,
                       "--cp gives %s at %s, but no gas has a Cp below R; if "
                       "that is Cp/R, write R*(...)",
                       show_quantity(usual, MOLAR_ENTROPY).text,
                       show_quantity(room_T, TEMPERATURE).text);
}

static bool read_cp(const char *typed, eos_fluid *f, failure *why)
{
    kept_formula *k = memory_resize(NULL, 1, sizeof *k);
    if (!parse_cp(typed, f->M, &k->tree, why) || !is_ever_a_cp(&k->tree, why)) {
        free(k);
        return false;
    }
    k->next = kept;
    kept = k;
    f->cp = (eos_heat_capacity){.formula = cp_value, .context = &k->tree};
    return true;
}

static bool read_one(const problem_inputs *d, input_id which, double M,
                     double *value, failure *why)
{
    const input_spec *spec = &input_specs[which];
    return !d->typed[which] || quantity_read_for(spec->name, d->typed[which],
                                                 spec->way[0], M, value, why);
}

/* Of a fluid that is known, either constant may be left as the model has it. */
static bool usual_a_and_b(const eos_model *model, const eos_fluid *f, double *a,
                          double *b)
{
    eos_component c = {.fluid = *f};
    bool ok = eos_check_fluid(f) == EOS_OK && model->constants(&c) == EOS_OK;
    *a = c.a_c;
    *b = c.b;
    return ok;
}

/* Books for mechanical engineers give it per mass, as in kPa m6/kg2. */
static bool read_a(const char *typed, double M, quantity *a, failure *why)
{
    numeral n;
    composed_unit per_mass;
    if (quantity_read_either("a", typed, ATTRACTION, RK_ATTRACTION, a, why))
        return true;
    if (!numeral_read(typed, MARK_UNKNOWN, &n) || n.ambiguous)
        return false;
    for (int root_T = 0; root_T < 2; root_T++) {
        if (!unit_compose(n.end + strspn(n.end, " "),
                          (powers){{-1, 5, -2, root_T / 2.0, 0}}, &per_mass))
            continue;
        a->si = n.value * per_mass.scale * M * M;
        a->unit = unit_usual(root_T ? RK_ATTRACTION : ATTRACTION);
        return M > 0 ||
               failure_set(why, FAILURE_BAD_INPUT,
                           "a is per mass, so give the molar mass with --M");
    }
    return false;
}

static bool explain_a_and_b(eos_status status, const eos_model *model,
                            bool over_root_T, failure *why)
{
    if (status == EOS_BAD_DATA)
        return failure_set(why, FAILURE_BAD_INPUT,
                           "a and b must be above zero");
    if (over_root_T)
        return failure_set(why, FAILURE_BAD_INPUT,
                           "with K^0.5 in its unit, a is the a of a/√T, which "
                           "%s does not have; add --eos rk",
                           problem_model_initials(model));
    return failure_set(why, FAILURE_BAD_INPUT,
                       "--a and --b are not the constants of the model \"%s\"; "
                       "choose another with --eos",
                       model->title);
}

static bool read_a_and_b(const problem_inputs *d, const eos_model *model,
                         eos_fluid *f, text *notes, failure *why)
{
    quantity a = {.unit = unit_usual(ATTRACTION)};
    double b = 0;
    if (d->Tc || d->Pc)
        return failure_set(why, FAILURE_BAD_INPUT,
                           "--a and --b stand in place of --Tc and --Pc, which "
                           "follow from them; give one pair");
    if (!(d->a && d->b) && !model->never_condenses &&
        !usual_a_and_b(model, f, &a.si, &b))
        return failure_set(why, FAILURE_BAD_INPUT,
                           "give both --a and --b, or name the fluid");
    if (f->omega_unknown && !model->ignores_omega)
        return failure_set(why, FAILURE_BAD_INPUT,
                           "%s needs ω as well as a and b; give --omega, or "
                           "choose --eos vdw or --eos rk",
                           problem_model_initials(model));
    if ((d->a && !read_a(d->a, f->M, &a, why)) ||
        !read_one(d, INPUT_B, f->M, &b, why))
        return false;
    bool over_root_T = a.unit->dimension == RK_ATTRACTION;
    eos_status status =
        eos_fluid_from_constants(model, a.si, b, over_root_T, f);
    if (status != EOS_OK)
        return explain_a_and_b(status, model, over_root_T, why);
    eos_fluid bare = {.Tc = f->Tc, .Pc = f->Pc};
    if (eos_check_fluid(&bare) != EOS_OK)
        return failure_set(why, FAILURE_BAD_INPUT,
                           "a = %s and b = %s put the critical point at %s and "
                           "%s, which no fluid has; check their units",
                           show_quantity(a.si, a.unit->dimension).text,
                           show_quantity(b, MOLAR_VOLUME).text,
                           show_quantity(f->Tc, TEMPERATURE).text,
                           show_quantity(f->Pc, PRESSURE).text);
    if (notes)
        text_addf(notes, "a = %s and b = %s give %s Tc = %s and Pc = %s.%s\n",
                  show_quantity(a.si, a.unit->dimension).text,
                  show_quantity(b, MOLAR_VOLUME).text, f->name,
                  show_quantity(f->Tc, TEMPERATURE).text,
                  show_quantity(f->Pc, PRESSURE).text,
                  d->a && !over_root_T && eos_goes_as_root_T(model)
                      ? " That a was read as a_c; for the a of a/√T, put K^0.5 "
                        "in its unit."
                      : "");
    return true;
}

/* In kg/mol: from a hydrogen atom to a large polymer. */
#define LEAST_M 1e-3
#define GREATEST_M 1e3

static bool read_M(const problem_inputs *d, eos_fluid *f, failure *why)
{
    if (!d->M)
        return true;
    if (!read_one(d, INPUT_MOLAR_MASS, 0, &f->M, why))
        return false;
    return (f->M >= LEAST_M && f->M <= GREATEST_M) ||
           failure_set(why, FAILURE_BAD_INPUT,
                       "M is %s, which no molecule has; a bare number is in "
                       "%s",
                       show_quantity(f->M, MOLAR_MASS).text,
                       unit_usual(MOLAR_MASS)->name);
}

bool custom_fluid_apply(const problem_inputs *d, const eos_model *model,
                        const eos_fluid *known, eos_fluid *f, text *notes,
                        failure *why)
{
    f->omega_unknown = !d->omega && (!known || known->omega_unknown);
    bool ok = read_M(d, f, why) && read_one(d, INPUT_TC, 0, &f->Tc, why) &&
              read_one(d, INPUT_PC, 0, &f->Pc, why) &&
              read_one(d, INPUT_OMEGA, 0, &f->omega, why) &&
              read_one(d, INPUT_VC, f->M, &f->Vc, why) &&
              (!(d->a || d->b) || read_a_and_b(d, model, f, notes, why)) &&
              (!d->cp || read_cp(d->cp, f, why));
    if (ok && known)
        borrowing_settle(f, known);
    return ok;
}
