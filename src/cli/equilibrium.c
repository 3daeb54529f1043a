#include "cli/equilibrium.h"

#include "problem/solve.h"
#include "problem/warnings.h"

bool equilibrium_is_two_liquids(const eos_flash *f)
{
    return f->count == 2 && f->phase[1].label == EOS_LIQUID;
}

void equilibrium_note_for_all(const problem *p, calculated *a)
{
    if (!a->all)
        return;
    if (eos_check_cp(&p->system, p->T, p->z) != EOS_OK)
        text_add(&a->notes, "The ideal-gas Cp is not known at this "
                            "temperature; give it with --cp.\n");
    else if (!givens_has_energy(&p->given)) /* or warnings_on_solution has */
        warnings_on_cp(p, p->T, p->T, &a->notes);
    if (eos_molar_mass(&p->system, p->z) == 0)
        text_add(&a->notes, "The molar mass is not known; give it with --M.\n");
}

bool equilibrium_find(problem *p, calculated *a, failure *why)
{
    if (!problem_resolve(p, &a->stream, why))
        return false;
    if (equilibrium_is_two_liquids(&a->stream.flash))
        text_add(&a->notes, "The mixture splits into two liquids; y is the "
                            "less densely packed one.\n");
    warnings_on_solution(p, 0, &a->notes);
    equilibrium_note_for_all(p, a);
    return true;
}

static void print_unknown(const problem *p, datum d, double si)
{
    if (!p->given.has[d] && !isnan(si))
        print_text("  %s = %s\n", datum_specs[d].symbol,
                   show_quantity(si, datum_specs[d].way[0]).text);
}

void print_unknowns(const problem *p, const calculated *a)
{
    amount whole = problem_amount(p, a->stream.V);
    print_unknown(p, DATUM_T, p->T);
    print_unknown(p, DATUM_P, p->P);
    print_unknown(p, DATUM_MASS, whole.mass);
    print_unknown(p, DATUM_MOLES, whole.moles);
    print_unknown(p, DATUM_VOLUME, whole.volume);
}

static void print_one_phase(const problem *p, const eos_stream *s)
{
    eos_given own = problem_one_phase(p, s);
    if (isnan(own.value))
        return;
    print_text(
        "This is under the dome. As one phase, the equation itself gives\n"
        "  %s = %s\n",
        datum_specs[own.what].symbol,
        show_quantity(own.value, datum_specs[own.what].way[0]).text);
}

static void print_overall(const problem *p, const calculated *a)
{
    const eos_stream *s = &a->stream;
    double M = eos_molar_mass(&p->system, p->z);
    print_text("Both phases together:\n");
    print_values_for("V", &s->V, &M, 1, MOLAR_VOLUME);
    if (M > 0 && (a->all || givens_has_amounts(&p->given)))
        print_values("ρ", (double[]){M / s->V}, 1, MASS_DENSITY);
    if (a->all || givens_has_energy(&p->given)) {
        print_values_for("H", &s->H, &M, 1, MOLAR_ENERGY);
        print_values_for("S", &s->S, &M, 1, MOLAR_ENTROPY);
        print_values_for("U", &s->U, &M, 1, MOLAR_ENERGY);
    }
}

void print_equilibrium(const problem *p, const calculated *a)
{
    const eos_flash *f = &a->stream.flash;
    phases set = phases_of_stream(&a->stream);
    print_unknowns(p, a);
    if (f->count == 1)
        print_text("One phase.\n");
    else
        print_text("%s = %s\n",
                   equilibrium_is_two_liquids(f)
                       ? "Two liquids; share of the second"
                       : "Two phases; vapour fraction",
                   show_quantity(f->beta, PURE_NUMBER).text);
    if (f->count == 2 && p->system.n > 1)
        print_compositions(p, f->x, f->y, f->K);
    print_phases(p, &set, a->all);
    if (f->count == 2 && a->wide)
        print_overall(p, a);
    print_one_phase(p, &a->stream);
}

void json_set_whole(json_t *object, const problem *p, const eos_stream *s)
{
    amount whole = problem_amount(p, s->V);
    double M = eos_molar_mass(&p->system, p->z);
    json_set(object, "T", s->T);
    json_set(object, "P", s->P);
    json_set(object, "V", s->V);
    json_set(object, "rho", M > 0 ? M / s->V : NAN);
    json_set(object, "H", s->H);
    json_set(object, "S", s->S);
    json_set(object, "U", s->U);
    json_set(object, "vapour_fraction", s->flash.vapour_fraction);
    json_set(object, "moles", whole.moles);
    json_set(object, "mass", whole.mass);
    json_set(object, "volume", whole.volume);
}

void json_set_one_phase(json_t *object, eos_given own)
{
    if (!isnan(own.value))
        json_set(object, own.what == EOS_P ? "P_one_phase" : "T_one_phase",
                 own.value);
}

void json_set_equilibrium(json_t *object, const problem *p, const eos_stream *s)
{
    const eos_flash *f = &s->flash;
    json_set_whole(object, p, s);
    json_set_one_phase(object, problem_one_phase(p, s));
    json_object_set_new(object, "phases", json_stream_phases(p, s));
    if (f->count == 2)
        json_set_compositions(object, p, f->x, f->y, f->K);
}

void cells_whole(cells *row, const problem *p, const eos_stream *s,
                 eos_given own)
{
    amount whole = problem_amount(p, s->V);
    cells_number(row, "V_overall_m3_mol", s->V);
    cells_number(row, "H_overall_J_mol", s->H);
    cells_number(row, "S_overall_J_mol_K", s->S);
    cells_number(row, "U_overall_J_mol", s->U);
    cells_number(row, "moles_mol", whole.moles);
    cells_number(row, "mass_kg", whole.mass);
    cells_number(row, "volume_m3", whole.volume);
    cells_number(row, "P_one_phase_Pa", own.what == EOS_P ? own.value : NAN);
    cells_number(row, "T_one_phase_K", own.what == EOS_T ? own.value : NAN);
}
