#include "fluids/user_table.h"

#include <stdlib.h>
#include <string.h>

#include "fluids/borrowing.h"
#include "fluids/isomers.h"
#include "support/memory.h"
#include "support/names.h"
#include "table/table.h"

enum { MOST_FLUIDS = 5000 };

#define NUMBER(names, dimension, field)                                        \
    {                                                                          \
        {names, dimension, false, false}, offsetof(eos_fluid, field)           \
    }

/* The places of the columns of text. Messages list the first four columns. */
enum { NAME = 0, FORMULA = 4, CAS = 5 };

static const struct {
    column column;
    size_t offset;
} fields[] = {
    [NAME] = {{"name|fluid|substance|component|compound", PURE_NUMBER, true,
               true},
              0},
    {{"Tc|Tcrit|critical temperature|critical temp", TEMPERATURE, true, false},
     offsetof(eos_fluid, Tc)},
    {{"Pc|Pcrit|critical pressure", PRESSURE, true, false},
     offsetof(eos_fluid, Pc)},
    {{"omega|ω|Ω|w|acentric factor|acentric", PURE_NUMBER, true, false},
     offsetof(eos_fluid, omega)},
    [FORMULA] = {{"formula", PURE_NUMBER, false, true}, 0},
    [CAS] = {{"cas|cas number|cas no", PURE_NUMBER, false, true}, 0},
    NUMBER("Vc|Vcrit|critical volume", MOLAR_VOLUME, Vc),
    NUMBER("M|MW|molar mass|molecular weight", MOLAR_MASS, M),
    NUMBER("Ttriple|triple point", TEMPERATURE, T_triple),
    NUMBER("antoine_A", PURE_NUMBER, antoine.A),
    NUMBER("antoine_B", PURE_NUMBER, antoine.B),
    NUMBER("antoine_C", PURE_NUMBER, antoine.C),
    NUMBER("antoine_Tmin", TEMPERATURE, antoine.T_min),
    NUMBER("antoine_Tmax", TEMPERATURE, antoine.T_max),
    NUMBER("cp_a0", PURE_NUMBER, cp.a[0]),
    NUMBER("cp_a1", PURE_NUMBER, cp.a[1]),
    NUMBER("cp_a2", PURE_NUMBER, cp.a[2]),
    NUMBER("cp_a3", PURE_NUMBER, cp.a[3]),
    NUMBER("cp_a4", PURE_NUMBER, cp.a[4]),
    NUMBER("cp_Tmin", TEMPERATURE, cp.T_min),
    NUMBER("cp_Tmax", TEMPERATURE, cp.T_max),
    NUMBER("tcc_Zc", PURE_NUMBER, tcc.Z_star),
    NUMBER("tcc_L", PURE_NUMBER, tcc.L),
    NUMBER("tcc_M", PURE_NUMBER, tcc.M),
    NUMBER("tcc_N", PURE_NUMBER, tcc.N),
    NUMBER("sbc_ac", PURE_NUMBER, sbc.a_c),
    NUMBER("sbc_cc", PURE_NUMBER, sbc.c_c),
    NUMBER("sbc_e", PURE_NUMBER, sbc.e),
    NUMBER("sbc_k0", PURE_NUMBER, sbc.k0),
    NUMBER("sbc_k1", PURE_NUMBER, sbc.k1),
    NUMBER("sbc_beta", PURE_NUMBER, sbc.beta_c),
    NUMBER("sbc_X2", PURE_NUMBER, sbc.X[2]),
    NUMBER("sbc_X3", PURE_NUMBER, sbc.X[3]),
    NUMBER("sbc_X4", PURE_NUMBER, sbc.X[4]),
    NUMBER("sbc_X5", PURE_NUMBER, sbc.X[5]),
    NUMBER("sbc_X6", PURE_NUMBER, sbc.X[6]),
    NUMBER("sbc_X7", PURE_NUMBER, sbc.X[7]),
};
enum { FIELD_COUNT = COUNT_OF(fields) };

/* How many cells are filled among so many columns, from the one named. */
static int filled(const table *t, const char *first, int count)
{
    int start = 0, total = 0;
    while (strcmp(fields[start].column.names, first) != 0)
        start++;
    for (int i = start; i < start + count; i++)
        total += *table_text(t, i) != '\0';
    return total;
}

static bool check_groups(const table *t, failure *why)
{
    static const struct {
        const char *first, *all;
        int count;
    } groups[] = {{"antoine_A", "antoine_A, antoine_B and antoine_C", 3},
                  {"tcc_Zc", "tcc_Zc, tcc_L, tcc_M and tcc_N", 4},
                  {"sbc_ac", "sbc_ac, sbc_cc and sbc_e", 3}};
    for (size_t g = 0; g < COUNT_OF(groups); g++)
        if (filled(t, groups[g].first, groups[g].count) % groups[g].count != 0)
            return failure_set(why, FAILURE_BAD_INPUT,
                               "give all of %s, or none", groups[g].all);
    return true;
}

/* The user's rows, and the built-in fluid that each one names, or NULL. */
typedef struct rows {
    eos_fluid *fluids;
    const eos_fluid **replaces;
    size_t count;
    text notes;
} rows;

/* Starts from the built-in fluid of that name, if there is one. */
static bool read_name(const char *name, eos_fluid *f, const eos_fluid **known,
                      failure *why)
{
    catalogue built_in;
    catalogue_init(&built_in);
    if (!*name || strlen(name) >= sizeof f->name)
        return failure_set(why, FAILURE_BAD_INPUT,
                           "a fluid needs a name of 1 to %zu bytes",
                           sizeof f->name - 1);
    *known = catalogue_find(&built_in, name, NULL);
    *f = *known ? **known : (eos_fluid){0};
    f->source = "the user's table";
    memcpy(f->name, name, strlen(name) + 1);
    return true;
}

static void credit_known_fluid(catalogue *c, eos_fluid *f,
                               const eos_fluid *known)
{
    char *credit =
        text_format("values that the table lacks: the built-in %s "
                    "(%s; %s)",
                    known->name, known->source, known->other_sources);
    f->other_sources = catalogue_keep(c, credit);
    free(credit);
}

static bool read_fluid(catalogue *c, const table *t, eos_fluid *f,
                       const eos_fluid **known, failure *why)
{
    if (!read_name(table_text(t, NAME), f, known, why) || !check_groups(t, why))
        return table_blame(t, why);
    if (filled(t, "cp_a0", 5))
        f->cp = (eos_heat_capacity){0};
    for (int i = 0; i < FIELD_COUNT; i++)
        if (!fields[i].column.is_text &&
            !table_number(t, i, (double *)((char *)f + fields[i].offset), why))
            return false;
    f->sbc.has_X = filled(t, "sbc_X2", 6) > 0;
    if (*table_text(t, FORMULA))
        f->formula = catalogue_keep(c, table_text(t, FORMULA));
    if (*table_text(t, CAS))
        f->cas = catalogue_keep(c, table_text(t, CAS));
    if (*known) { /* it still answers to the usual name */
        char *aliases = text_format("%s %s", (*known)->name, f->aliases);
        f->aliases = catalogue_keep(c, aliases);
        free(aliases);
        credit_known_fluid(c, f, *known);
        borrowing_settle(f, *known);
    }
    return failure_unless_ok(why, eos_check_fluid(f)) || table_blame(t, why);
}

static bool read_rows(catalogue *c, table *t, rows *own, failure *why)
{
    table_result result;
    while ((result = table_next(t, why)) == TABLE_ROW) {
        eos_fluid f = {0};
        const eos_fluid *known = NULL;
        if (!read_fluid(c, t, &f, &known, why))
            return false;
        bool repeated = false;
        for (size_t i = 0; i < own->count && !repeated; i++)
            repeated = names_match(own->fluids[i].name, f.name);
        if (repeated)
            failure_set(why, FAILURE_BAD_INPUT, "%s is listed twice", f.name);
        else if (own->count == MOST_FLUIDS)
            failure_set(why, FAILURE_BAD_INPUT,
                        "a table may hold at most %d fluids", MOST_FLUIDS);
        if (repeated || own->count == MOST_FLUIDS)
            return table_blame(t, why);
        if (known)
            isomers_add_note(f.name, known, &own->notes);
        MEMORY_GROW(own->fluids, own->count);
        MEMORY_GROW(own->replaces, own->count);
        own->replaces[own->count] = known;
        own->fluids[own->count++] = f;
    }
    if (result == TABLE_END && own->count == 0) {
        failure_set(why, FAILURE_BAD_INPUT,
                    "there are no fluids under the header");
        return table_blame(t, why);
    }
    return result == TABLE_END;
}

/* The user's fluids go first, then the built-in ones that are left. */
static void merge(catalogue *c, rows *own)
{
    size_t built_in_count;
    const eos_fluid *built_in = eos_fluids(&built_in_count);
    free(c->merged);
    c->fluids = c->merged = memory_resize(
        own->fluids, own->count + built_in_count, sizeof(eos_fluid));
    c->count = own->count;
    own->fluids = NULL;
    for (size_t i = 0; i < built_in_count; i++) {
        size_t k = 0;
        while (k < own->count && own->replaces[k] != &built_in[i])
            k++;
        if (k == own->count)
            c->merged[c->count++] = built_in[i];
    }
}

bool user_table_read(catalogue *c, const lines *in, failure *why)
{
    column columns[FIELD_COUNT];
    rows own = {0};
    for (int i = 0; i < FIELD_COUNT; i++)
        columns[i] = fields[i].column;
    table *t = table_from_lines(in, columns, FIELD_COUNT, why);
    bool ok = t && read_rows(c, t, &own, why);
    if (ok)
        merge(c, &own);
    free(own.fluids);
    free(own.replaces);
    if (ok)
        table_take_notes(t, &own.notes);
    c->notes = catalogue_keep(c, ok ? text_string(&own.notes) : "");
    text_free(&own.notes);
    table_close(t);
    return ok;
}
