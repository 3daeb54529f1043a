#include "cli/phases.h"

#include <stdlib.h>

#include "support/memory.h"

typedef struct property_row {
    const char *key, *caption, *unit;
    size_t offset;
    dimension dimension;
    enum { ALWAYS, WITH_MASSES, WITH_ENERGIES, WITH_ALL } in_text;
} property_row;

static const property_row properties[] = {
    {"Z", "Z", "", offsetof(eos_phase, Z), PURE_NUMBER, ALWAYS},
    {"V", "V", "_m3_mol", offsetof(eos_phase, V), MOLAR_VOLUME, ALWAYS},
    {"H_dep", "H − H*", "_J_mol", offsetof(eos_phase, H_dep), MOLAR_ENERGY,
     ALWAYS},
    {"S_dep", "S − S*", "_J_mol_K", offsetof(eos_phase, S_dep), MOLAR_ENTROPY,
     ALWAYS},
    {"G_dep", "G − G*", "_J_mol", offsetof(eos_phase, G_dep), MOLAR_ENERGY,
     ALWAYS},
};

#define AT(field) offsetof(eos_properties, field)
static const property_row further[] = {
    {"rho", "ρ", "_kg_m3", AT(rho), MASS_DENSITY, WITH_MASSES},
    {"H", "H", "_J_mol", AT(H), MOLAR_ENERGY, WITH_ENERGIES},
    {"S", "S", "_J_mol_K", AT(S), MOLAR_ENTROPY, WITH_ENERGIES},
    {"U", "U", "_J_mol", AT(U), MOLAR_ENERGY, WITH_ENERGIES},
    {"U_dep", "U − U*", "_J_mol", AT(U_dep), MOLAR_ENERGY, WITH_ALL},
    {"Cp", "Cp", "_J_mol_K", AT(Cp), MOLAR_ENTROPY, WITH_ALL},
    {"Cv", "Cv", "_J_mol_K", AT(Cv), MOLAR_ENTROPY, WITH_ALL},
    {"mu_JT", "μ, Joule-Thomson", "_K_Pa", AT(mu_JT), JOULE_THOMSON, WITH_ALL},
    {"sound", "speed of sound", "_m_s", AT(sound), SPEED, WITH_ALL},
};

static double value_in(const void *record, const property_row *row)
{
    return *(const double *)((const char *)record + row->offset);
}

phases phases_of_stream(const eos_stream *s)
{
    const eos_flash *f = &s->flash;
    return (phases){
        s->T, s->P, f->count, {&f->phase[0], &f->phase[1]}, {f->x, f->y}};
}

phases phases_of_point(const eos_point *point)
{
    return (phases){point->T,
                    point->P,
                    2,
                    {&point->liquid, &point->vapour},
                    {point->x, point->y}};
}

static eos_properties properties_of(const problem *p, const phases *set,
                                    size_t k)
{
    return eos_phase_properties(&p->system, set->T, set->P, set->x[k],
                                set->phase[k]);
}

static void print_fugacities(const problem *p, const phases *set)
{
    for (size_t i = 0; i < p->system.n; i++) {
        double f[2] = {0};
        char *caption = text_format(
            "f %s", p->system.n > 1 ? p->system.component[i].fluid.name : "");
        for (size_t k = 0; k < set->count; k++)
            f[k] = eos_fugacity(set->x[k][i], set->phase[k]->ln_phi[i], set->P);
        print_values(caption, f, set->count, PRESSURE_CHANGE); /* not gauge */
        free(caption);
    }
}

static void print_further(const problem *p, const phases *set, bool all)
{
    eos_properties first = properties_of(p, set, 0),
                   last = properties_of(p, set, set->count - 1);
    bool by_mass =
        !isnan(first.M) && (all || p->by_mass || givens_has_amounts(&p->given));
    if (all)
        print_fugacities(p, set);
    if (by_mass && !shown_per_mass(MOLAR_VOLUME))
        print_values("V per mass", (double[]){1 / first.rho, 1 / last.rho},
                     set->count, SPECIFIC_VOLUME);
    for (size_t k = 0; k < COUNT_OF(further); k++) {
        const property_row *row = &further[k];
        if (all || (row->in_text == WITH_MASSES && by_mass) ||
            (row->in_text == WITH_ENERGIES && givens_has_energy(&p->given)))
            print_values_for(
                row->caption,
                (double[]){value_in(&first, row), value_in(&last, row)},
                (double[]){first.M, last.M}, set->count, row->dimension);
    }
}

void print_phases(const problem *p, const phases *set, bool all)
{
    size_t count = set->count;
    const eos_phase *first = set->phase[0], *last = set->phase[count - 1];
    double M[] = {eos_molar_mass(&p->system, set->x[0]),
                  eos_molar_mass(&p->system, set->x[count - 1])};
    print_caption("");
    for (size_t i = 0; i < count; i++)
        print_text(" %14s", eos_label_name(set->phase[i]->label));
    if (first->stable != last->stable) {
        print_text("\n");
        print_caption("");
        print_text(" %14s %14s", last->stable ? "metastable" : "stable",
                   last->stable ? "stable" : "metastable");
    }
    print_text("\n");
    for (size_t k = 0; k < COUNT_OF(properties); k++)
        print_values_for(properties[k].caption,
                         (double[]){value_in(first, &properties[k]),
                                    value_in(last, &properties[k])},
                         M, count, properties[k].dimension);
    for (size_t i = 0; i < p->system.n; i++) {
        char *caption = text_format(
            "ln φ %s",
            p->system.n > 1 ? p->system.component[i].fluid.name : "");
        print_values(caption, (double[]){first->ln_phi[i], last->ln_phi[i]},
                     count, PURE_NUMBER);
        free(caption);
    }
    if (p->system.n == 1)
        print_values("φ",
                     (double[]){eos_fugacity(1, first->ln_phi[0], 1),
                                eos_fugacity(1, last->ln_phi[0], 1)},
                     count, PURE_NUMBER);
    print_further(p, set, all);
}

void print_compositions(const problem *p, const double *x, const double *y,
                        const double *K)
{
    print_caption("");
    print_text(" %14s %14s %14s\n", "x", "y", "K");
    for (size_t i = 0; i < p->system.n; i++)
        print_values(p->system.component[i].fluid.name,
                     (double[]){x[i], y[i], K[i]}, 3, PURE_NUMBER);
}

json_t *json_phase_with(const problem *p, const eos_phase *phase,
                        const eos_properties *more)
{
    json_t *object =
        json_pack("{s:s, s:b}", "label", eos_label_name(phase->label), "stable",
                  phase->stable);
    for (size_t k = 0; k < COUNT_OF(properties); k++)
        json_set(object, properties[k].key, value_in(phase, &properties[k]));
    json_object_set_new(object, "ln_phi",
                        json_numbers(phase->ln_phi, p->system.n));
    for (size_t k = 0; k < COUNT_OF(further); k++)
        json_set(object, further[k].key, value_in(more, &further[k]));
    return object;
}

json_t *json_phase(const problem *p, const phases *set, size_t k)
{
    eos_properties more = properties_of(p, set, k);
    return json_phase_with(p, set->phase[k], &more);
}

json_t *json_stream_phases(const problem *p, const eos_stream *s)
{
    phases set = phases_of_stream(s);
    json_t *array = json_array();
    for (size_t k = 0; k < set.count; k++) {
        json_t *phase = json_phase(p, &set, k);
        double share = k ? s->flash.beta : 1 - s->flash.beta;
        json_set(phase, "fraction", set.count == 1 ? 1 : share);
        json_array_append_new(array, phase);
    }
    return array;
}

void json_set_compositions(json_t *object, const problem *p, const double *x,
                           const double *y, const double *K)
{
    json_object_set_new(object, "x", json_numbers(x, p->system.n));
    json_object_set_new(object, "y", json_numbers(y, p->system.n));
    json_object_set_new(object, "K", json_numbers(K, p->system.n));
}

void cells_phase(cells *row, const problem *p, const eos_phase *phase,
                 const char *suffix)
{
    char heading[64];
    for (size_t k = 0; k < COUNT_OF(properties); k++) {
        snprintf(heading, sizeof heading, "%s%s%s", properties[k].key, suffix,
                 properties[k].unit);
        cells_number(row, heading, value_in(phase, &properties[k]));
    }
    snprintf(heading, sizeof heading, "ln_phi%s", suffix);
    if (p->system.n == 1)
        cells_number(row, heading, phase->ln_phi[0]);
    else
        cells_per_component(row, p, heading, phase->ln_phi);
}

void cells_properties(cells *row, const problem *p, const phases *set, size_t k,
                      const char *suffix)
{
    char heading[64];
    bool exists = k < set->count;
    eos_properties more =
        exists ? properties_of(p, set, k) : (eos_properties){0};
    for (size_t i = 0; i < COUNT_OF(further); i++) {
        snprintf(heading, sizeof heading, "%s%s%s", further[i].key, suffix,
                 further[i].unit);
        cells_number(row, heading, exists ? value_in(&more, &further[i]) : NAN);
    }
}

void cells_per_component(cells *row, const problem *p, const char *prefix,
                         const double *values)
{
    for (size_t i = 0; i < p->system.n; i++) {
        char *heading =
            text_format("%s_%s", prefix, p->system.component[i].fluid.name);
        cells_number(row, heading, values ? values[i] : NAN);
        free(heading);
    }
}
