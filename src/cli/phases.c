#include "cli/phases.h"

#include <stdlib.h>

#include "support/memory.h"

static const struct {
    const char *key, *caption, *unit;
    dimension dimension;
    size_t offset;
} properties[] = {
    {"Z", "Z", "", PURE_NUMBER, offsetof(eos_phase, Z)},
    {"V", "V", "_m3_mol", MOLAR_VOLUME, offsetof(eos_phase, V)},
    {"H_dep", "H − H*", "_J_mol", MOLAR_ENERGY, offsetof(eos_phase, H_dep)},
    {"S_dep", "S − S*", "_J_mol_K", MOLAR_ENTROPY, offsetof(eos_phase, S_dep)},
    {"G_dep", "G − G*", "_J_mol", MOLAR_ENERGY, offsetof(eos_phase, G_dep)},
};

static double property(const eos_phase *phase, size_t k)
{
    return *(const double *)((const char *)phase + properties[k].offset);
}

void print_phases(const problem *p, const eos_phase *const *phases,
                  const double *const *compositions, size_t count)
{
    const eos_phase *last = phases[count - 1];
    double M[] = {molar_mass_of(&p->system, compositions[0]),
                  molar_mass_of(&p->system, compositions[count - 1])};
    print_caption("");
    for (size_t i = 0; i < count; i++)
        print(" %14s", eos_label_name(phases[i]->label));
    if (phases[0]->stable != last->stable) {
        print("\n");
        print_caption("");
        print(" %14s %14s", last->stable ? "metastable" : "stable",
              last->stable ? "stable" : "metastable");
    }
    print("\n");
    for (size_t k = 0; k < COUNT_OF(properties); k++)
        print_values_for(properties[k].caption,
                         (double[]){property(phases[0], k), property(last, k)},
                         M, count, properties[k].dimension);
    for (size_t i = 0; i < p->system.n; i++) {
        char *caption = text_format(
            "ln φ %s",
            p->system.n > 1 ? p->system.component[i].fluid.name : "");
        print_values(caption, (double[]){phases[0]->ln_phi[i], last->ln_phi[i]},
                     count, PURE_NUMBER);
        free(caption);
    }
    if (p->system.n == 1)
        print_values("φ",
                     (double[]){eos_fugacity(1, phases[0]->ln_phi[0], 1),
                                eos_fugacity(1, last->ln_phi[0], 1)},
                     count, PURE_NUMBER);
}

void print_compositions(const problem *p, const double *x, const double *y,
                        const double *K)
{
    print_caption("");
    print(" %14s %14s %14s\n", "x", "y", "K");
    for (size_t i = 0; i < p->system.n; i++)
        print_values(p->system.component[i].fluid.name,
                     (double[]){x[i], y[i], K[i]}, 3, PURE_NUMBER);
}

json_t *json_phase(const problem *p, const eos_phase *phase)
{
    json_t *object =
        json_pack("{s:s, s:b}", "label", eos_label_name(phase->label), "stable",
                  phase->stable);
    for (size_t k = 0; k < COUNT_OF(properties); k++)
        json_set(object, properties[k].key, property(phase, k));
    json_object_set_new(object, "ln_phi",
                        json_numbers(phase->ln_phi, p->system.n));
    return object;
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
        cells_number(row, heading, property(phase, k));
    }
    snprintf(heading, sizeof heading, "ln_phi%s", suffix);
    if (p->system.n == 1)
        cells_number(row, heading, phase->ln_phi[0]);
    else
        cells_per_component(row, p, heading, phase->ln_phi);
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
