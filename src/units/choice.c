#include "units/choice.h"

#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "support/memory.h"
#include "support/words.h"

typedef struct named_unit {
    unit unit; /* with no name until it is set */
    char name[96];
} named_unit;

static struct choice {
    bool made, in_force;
    named_unit chosen[DIMENSION_COUNT], coherent[DIMENSION_COUNT];
    bool typed[DIMENSION_COUNT]; /* itself, and not by way of a system */
} choice, users, lab_units; /* the last two are only ever copied to and fro */
static bool is_borrowed;

__attribute__((format(printf, 4, 5))) static void
define(named_unit *table, dimension d, double scale, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(table[d].name, sizeof table[d].name, format, arguments);
    va_end(arguments);
    table[d].unit = (unit){d, table[d].name, scale, 0};
}

static const unit *picked(dimension d)
{
    return choice.chosen[d].unit.name ? &choice.chosen[d].unit : NULL;
}

static unit picked_or(dimension d, const char *otherwise)
{
    return picked(d) ? *picked(d) : *unit_named(d, otherwise);
}

static unit picked_or_usual(dimension d)
{
    return picked(d) ? *picked(d) : *unit_usual(d);
}

static bool take_unit(const char *word, bool typed, failure *why)
{
    static const dimension kinds[] = {
        TEMPERATURE,  PRESSURE,      TOTAL_MASS,       TOTAL_MOLES,
        TOTAL_VOLUME, TOTAL_ENERGY,  ENERGY_FLOW,      MOLAR_VOLUME,
        MOLAR_ENERGY, MOLAR_ENTROPY, SPECIFIC_VOLUME,  SPECIFIC_ENERGY,
        MASS_DENSITY, MOLAR_DENSITY, SPECIFIC_ENTROPY, MOLAR_MASS,
        MASS_FLOW,    MOLAR_FLOW,    ATTRACTION,       SPEED,
        JOULE_THOMSON};
    for (const dimension *d = kinds; d < kinds + COUNT_OF(kinds); d++) {
        composed_unit c;
        if (!unit_as_spelt(*d, word, &c))
            continue;
        if (choice.typed[*d])
            return !typed ||
                   failure_set(why, FAILURE_BAD_INPUT,
                               "--units: %s and %s are both units "
                               "of %s; choose one",
                               picked(*d)->name, c.name, dimension_name(*d));
        const unit *common = *d == PRESSURE ? unit_named(*d, word) : NULL;
        define(choice.chosen, *d, c.scale, "%s",
               common ? common->name : c.name);
        choice.chosen[*d].unit.offset = c.offset;
        choice.typed[*d] = typed;
        return true;
    }
    return failure_set(
        why, FAILURE_BAD_INPUT,
        "--units: \"%.80s\" is no unit that I can show; give si, "
        "english, or a list such as kPa,C,kg",
        word);
}

static bool take_word(const char *word, failure *why)
{
    static const char *const systems[][9] = {
        {"si", "K", "Pa", "kg", "mol", "m3", "J", "W", "m/s"},
        {"english", "F", "psia", "lb", "lbmol", "ft3", "Btu", "hp", "ft/s"}};
    for (size_t i = 0; i < COUNT_OF(systems); i++) {
        if (strcasecmp(word, systems[i][0]) != 0)
            continue;
        for (size_t k = 1; k < COUNT_OF(systems[i]); k++)
            take_unit(systems[i][k], false, why);
        return true;
    }
    return take_unit(word, true, why);
}

static void derive_ratio(dimension d, unit above, unit below)
{
    bool compound = strpbrk(below.name, "/ ");
    if (!picked(d))
        define(choice.chosen, d, above.scale / below.scale,
               compound ? "%s/(%s)" : "%s/%s", above.name, below.name);
}

/* Of a pressure's name, without what it is measured from. */
static int length_as_difference(const unit *P)
{
    const char *gauge = strstr(P->name, " gauge");
    if (gauge)
        return (int)(gauge - P->name);
    if (string_starts_with(P->name, "psi") || P->offset != 0)
        return 3; /* psia, psig and barg */
    return (int)strlen(P->name);
}

static void derive_differences(void)
{
    const unit *T = picked(TEMPERATURE), *P = picked(PRESSURE);
    if (T)
        define(choice.chosen, TEMPERATURE_CHANGE, T->scale, "%s", T->name);
    if (P)
        define(choice.chosen, PRESSURE_CHANGE, P->scale, "%.*s",
               length_as_difference(P), P->name);
    if (T || P)
        derive_ratio(JOULE_THOMSON, picked_or_usual(TEMPERATURE_CHANGE),
                     picked_or_usual(PRESSURE_CHANGE));
}

static unit absolute_temperature(void)
{
    return *unit_named(TEMPERATURE,
                       picked_or_usual(TEMPERATURE).scale == 1 ? "K" : "R");
}

/* What goes per mole, or per mass. Where no volume or energy was chosen, they
 * are the ones that tables print with that amount. */
static void derive_per(dimension amount_kind)
{
    bool molar = amount_kind == TOTAL_MOLES;
    unit per = picked_or_usual(amount_kind), degree = absolute_temperature();
    const char *volume_name = "m3", *energy_name = "kJ";
    if (string_starts_with(per.name, "lb")) {
        volume_name = "ft3";
        energy_name = "Btu";
    } else if (per.scale <= (molar ? 1 : 1e-3)) { /* a mole or a gram at most */
        volume_name = "L";
        energy_name = "J";
    }
    unit volume = picked_or(TOTAL_VOLUME, volume_name),
         energy = picked_or(TOTAL_ENERGY, energy_name);
    dimension entropy = molar ? MOLAR_ENTROPY : SPECIFIC_ENTROPY;
    if (picked(amount_kind) || picked(TOTAL_VOLUME)) {
        derive_ratio(molar ? MOLAR_VOLUME : SPECIFIC_VOLUME, volume, per);
        derive_ratio(molar ? MOLAR_DENSITY : MASS_DENSITY, per, volume);
    }
    if (picked(amount_kind) || picked(TOTAL_ENERGY))
        derive_ratio(molar ? MOLAR_ENERGY : SPECIFIC_ENERGY, energy, per);
    if (picked(amount_kind))
        derive_ratio(molar ? MOLAR_FLOW : MASS_FLOW, per,
                     (unit){.name = "s", .scale = 1});
    if (!picked(entropy))
        define(choice.chosen, entropy, energy.scale / per.scale / degree.scale,
               "%s/(%s %s)", energy.name, per.name, degree.name);
}

/* "L²" from the L of L/mol, and "m⁶" from m³. */
static void square(char *out, size_t size, const char *name, int length)
{
    int cube = (int)strlen("³");
    bool cubed = length > cube && strncmp(name + length - cube, "³", cube) == 0;
    snprintf(out, size, "%.*s%s", cubed ? length - cube : length, name,
             cubed ? "⁶" : "²");
}

static void derive_coherent(void)
{
    named_unit *set = choice.coherent;
    unit T = absolute_temperature(), P = picked_or_usual(PRESSURE_CHANGE),
         V = picked_or_usual(MOLAR_VOLUME);
    int above = (int)strcspn(V.name, "/");
    const char *mole = V.name + above + 1;
    char squared[32], pressure[48], energy[96];
    define(set, TEMPERATURE, T.scale, "%s", T.name);
    define(set, TEMPERATURE_CHANGE, T.scale, "%s", T.name);
    define(set, PRESSURE, P.scale, "%s",
           strcmp(P.name, "psi") == 0 ? "psia" : P.name);
    define(set, MOLAR_VOLUME, V.scale, "%s", V.name);
    snprintf(pressure, sizeof pressure,
             strchr(P.name, '/') ? "(%.40s)" : "%.40s", set[PRESSURE].name);
    square(squared, sizeof squared, V.name, above);
    define(set, ATTRACTION, P.scale * V.scale * V.scale, "%s %s/%s²", squared,
           pressure, mole);
    define(set, RK_ATTRACTION, set[ATTRACTION].unit.scale * sqrt(T.scale),
           "%s %s %s^0.5/%s²", squared, pressure, T.name, mole);
    if (fabs(P.scale * V.scale - 1) < SAME_SCALE && strstr("kmol", mole))
        snprintf(energy, sizeof energy, "%s", *mole == 'k' ? "kJ" : "J");
    else
        snprintf(energy, sizeof energy, "%.*s %s", above, V.name, pressure);
    define(set, MOLAR_ENERGY, P.scale * V.scale, "%s/%s", energy, mole);
    define(set, MOLAR_ENTROPY, P.scale * V.scale / T.scale, "%s/(%s %s)",
           energy, mole, T.name);
}

static void derive_the_rest(void)
{
    if (picked(TOTAL_MASS) && strcmp(picked(TOTAL_MASS)->name, "lb") == 0 &&
        !picked(TOTAL_MOLES))
        take_unit("lbmol", false, NULL);
    derive_differences();
    derive_per(TOTAL_MOLES);
    derive_per(TOTAL_MASS);
    if (picked(TOTAL_MASS) && picked(TOTAL_MOLES))
        derive_ratio(MOLAR_MASS, *picked(TOTAL_MASS), *picked(TOTAL_MOLES));
    derive_coherent();
    for (int k = 0; k < 2; k++) {
        const unit *u = &choice.coherent[k ? RK_ATTRACTION : ATTRACTION].unit;
        if (!picked(u->dimension))
            define(choice.chosen, u->dimension, u->scale, "%s", u->name);
    }
}

bool units_choose(const char *list, failure *why)
{
    memset(&choice, 0, sizeof choice);
    for (bool more = true; more;) {
        char word[96];
        list += strspn(list, " ");
        int length = (int)strcspn(list, ",;");
        more = list[length];
        int kept = length;
        while (kept > 0 && list[kept - 1] == ' ')
            kept--;
        snprintf(word, sizeof word, "%.*s", kept, list);
        if (!take_word(word, why))
            return false;
        list += length + more;
    }
    derive_the_rest();
    choice.made = choice.in_force = true;
    return true;
}

bool units_apply(bool in_force)
{
    bool was = choice.in_force;
    choice.in_force = in_force && choice.made;
    return was;
}

bool units_borrow(const char *list, failure *why)
{
    static char last[256]; /* which lab_units was made from */
    if (!is_borrowed)
        users = choice;
    is_borrowed = true;
    choice.made = choice.in_force = false;
    if (list && *last && strcmp(list, last) == 0) {
        choice = lab_units;
    } else if (list) {
        if (!units_choose(list, why))
            return false;
        lab_units = choice;
        snprintf(last, sizeof last, "%s",
                 strlen(list) < sizeof last ? list : "");
    }
    return true;
}

void units_prefer(dimension d, const composed_unit *u)
{
    if (!choice.in_force)
        units_choose(unit_usual(TEMPERATURE)->name, &(failure){0});
    define(choice.chosen, d, u->scale, "%s", u->name);
    choice.chosen[d].unit.offset = u->offset;
    choice.typed[dimension_per_mass(d)] = false;
    choice.typed[d] = true;
}

void units_give_back(void)
{
    if (is_borrowed)
        choice = users;
    is_borrowed = false;
}

bool units_are_chosen(void)
{
    return choice.in_force;
}

const unit *unit_chosen(dimension d)
{
    return choice.in_force ? picked(d) : NULL;
}

bool shown_per_mass(dimension d)
{
    dimension specific = dimension_per_mass(d);
    return choice.in_force && specific != d &&
           (choice.typed[specific] ||
            (choice.typed[TOTAL_MASS] && !choice.typed[d]));
}

bool shown_anything_per_mass(void)
{
    return shown_per_mass(MOLAR_VOLUME) || shown_per_mass(MOLAR_ENERGY) ||
           shown_per_mass(MOLAR_ENTROPY);
}

unit shown_unit(dimension d, double M)
{
    if (!(M > 0) || !shown_per_mass(d))
        return unit_chosen(d) ? *unit_chosen(d) : *unit_usual(d);
    unit specific = picked_or_usual(dimension_per_mass(d));
    return (unit){d, specific.name, specific.scale * M, 0};
}

unit unit_coherent(dimension d)
{
    if (choice.in_force && choice.coherent[d].unit.name)
        return choice.coherent[d].unit;
    if (d == MOLAR_ENERGY)
        return (unit){d, "L bar/mol", 100, 0};
    if (d == MOLAR_ENTROPY)
        return (unit){d, "L bar/(mol K)", 100, 0};
    return shown_unit(d, 0);
}
