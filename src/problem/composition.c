#include "problem/composition.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "fluids/borrowing.h"
#include "fluids/isomers.h"
#include "problem/custom_fluid.h"
#include "support/memory.h"
#include "support/names.h"

/* Stands for a comma inside a name while a list is being split. */
enum { NAME_COMMA = '\x1F' };

/* So that a long list of numbers is not searched from each of its commas. */
enum { LONGEST_NAME = 64 };

/* How far a name might run: a comma between two digits does not end it. */
static size_t longest_name(const char *s)
{
    size_t n = strcspn(s, ",;:=");
    while (n > 0 && n < LONGEST_NAME && s[n] == ',' &&
           isdigit((unsigned char)s[n - 1]) && isdigit((unsigned char)s[n + 1]))
        n += 1 + strcspn(s + n + 1, ",;:=");
    return n;
}

static void replace_all(char *s, char old, char replacement)
{
    while ((s = strchr(s, old)))
        *s = replacement;
}

/* A copy of the list that can be split. Only the catalogue can tell that
 * "a=1,1,3-butadiene" has an amount of 1 and "a=1,1,1-butene" one of 1.1. */
char *composition_copy_list(const char *typed, const catalogue *fluids)
{
    char *list = memory_copy_string(typed);
    for (char *s = list; *s; s++) {
        if (s > list && !strchr(",;:", s[-1]))
            continue;
        size_t n = longest_name(s);
        char after = s[n];
        s[n] = '\0';
        if (strchr(s, ',') && catalogue_find(fluids, s, NULL))
            replace_all(s, ',', NAME_COMMA);
        s[n] = after;
    }
    return list;
}

const char *composition_name(const catalogue *fluids, char *listed)
{
    replace_all(listed, NAME_COMMA, ',');
    const char *name = string_trim(listed);
    const eos_fluid *f = catalogue_find(fluids, name, NULL);
    return f ? f->name : name;
}

/* The problem's own data, each value with the name of its fluid. */
typedef struct entry {
    input_id constant;
    const char *name; /* NULL if none was given */
    const char *value;
    bool used;
} entry;

typedef struct reader {
    const eos_model *model;
    const catalogue *fluids;
    char *lists[INPUT_COUNT];
    entry *entries;
    size_t count;
    bool gave_constants; /* for the fluid last read */
    text *notes;
    failure *why;
} reader;

static void add_entry(reader *in, input_id c, char *name, const char *value)
{
    MEMORY_GROW(in->entries, in->count);
    in->entries[in->count++] = (entry){
        c, name ? composition_name(in->fluids, name) : NULL, value, false};
}

static void split_list(reader *in, input_id c, const char *typed)
{
    in->lists[c] = composition_copy_list(typed, in->fluids);
    char *next = in->lists[c], *name, *value;
    while (next) {
        char *item = next;
        next = strchr(item, ';');
        if (next)
            *next++ = '\0';
        if (!strchr(item, '='))
            add_entry(in, c, NULL, item);
        else
            while (problem_next_pair(&item, &name, &value))
                add_entry(in, c, name, value ? value : "");
    }
}

static void note_replaced(const reader *in, const entry *e, const char *earlier)
{
    if (in->notes && earlier && strcmp(earlier, e->value) != 0)
        text_addf(in->notes,
                  "--%s %.40s was not used, since %.40s replaces it.\n",
                  input_specs[e->constant].name, earlier, e->value);
}

/* A value with no name is for the only fluid; a Cp with none is for them all.
 */
static problem_inputs data_for(reader *in, const char *name, bool alone)
{
    problem_inputs d = {0};
    bool is_shared[INPUT_COUNT] = {0}; /* so it may serve the other fluids */
    for (int named = 0; named < 2; named++) {
        for (size_t k = 0; k < in->count; k++) {
            entry *e = &in->entries[k];
            if (named ? e->name && strcmp(e->name, name) == 0
                      : !e->name && (alone || e->constant == INPUT_CP)) {
                if (!e->used && (alone || !is_shared[e->constant] || !named))
                    note_replaced(in, e, d.typed[e->constant]);
                is_shared[e->constant] = !named;
                d.typed[e->constant] = e->value;
                e->used = true;
            }
        }
    }
    in->gave_constants = d.a || d.b;
    return d;
}

static bool all_were_used(const reader *in)
{
    for (size_t k = 0; k < in->count; k++) {
        const entry *e = &in->entries[k];
        const char *option = input_specs[e->constant].name;
        if (!e->used && e->name)
            return failure_set(in->why, FAILURE_BAD_INPUT,
                               "--%s: %.80s is not a fluid of this problem",
                               option, e->name);
        if (!e->used)
            return failure_set(in->why, FAILURE_BAD_INPUT,
                               "with --mix, say whose value it is, as in --%s "
                               "methane=%.40s",
                               option, e->value);
    }
    return true;
}

/* A name that the catalogue lacks will do, if the data say enough. */
static bool read_named(reader *in, const char *name, bool alone, eos_fluid *f)
{
    const eos_fluid *known = catalogue_find(in->fluids, name, NULL);
    problem_inputs d = data_for(in, known ? known->name : name, alone);
    if (known) {
        *f = *known;
        if (in->notes)
            isomers_add_note(name, known, in->notes);
    } else if (custom_fluid_stand_alone(&d, in->model) && !d.a == !d.b &&
               *name && strlen(name) < sizeof f->name) {
        *f = (eos_fluid){0};
        memcpy(f->name, name, strlen(name) + 1);
        if (in->notes)
            text_addf(in->notes,
                      "%s is not in the table of fluids, so it has only the "
                      "data that were given.\n",
                      name);
    } else {
        catalogue_find(in->fluids, name, in->why);
        return false;
    }
    return custom_fluid_apply(&d, in->model, known, f, in->notes, in->why);
}

static bool read_unnamed(reader *in, eos_fluid *f)
{
    problem_inputs d = data_for(in, "", true);
    if (custom_fluid_stand_alone(&d, in->model)) {
        *f = (eos_fluid){.name = CUSTOM_FLUID};
        return custom_fluid_apply(&d, in->model, NULL, f, in->notes, in->why);
    }
    if (!read_named(in, "toluene", true, f))
        return false;
    if (!d.Tc && !d.Pc)
        return true;
    f->lender = catalogue_find(in->fluids, "toluene", NULL);
    if (!borrowing_fluids_alike(f, f->lender)) {
        memcpy(f->name, CUSTOM_FLUID, sizeof CUSTOM_FLUID);
        f->formula = f->cas = f->aliases = NULL;
        f->M = d.M ? f->M : 0;
    }
    return true;
}

static bool read_mix(reader *in, char *list, composition *r)
{
    failure *why = in->why;
    for (char *name, *amount; problem_next_pair(&list, &name, &amount);
         r->n++) {
        if (r->n == EOS_MAX_COMPONENTS)
            return failure_unless_ok(why, EOS_BAD_COUNT);
        eos_fluid *f = &r->fluids[r->n];
        replace_all(name, NAME_COMMA, ',');
        if (!read_named(in, string_trim(name), false, f))
            return false;
        for (size_t i = 0; i < r->n; i++)
            if (strcmp(r->fluids[i].name, f->name) == 0)
                return failure_set(why, FAILURE_BAD_INPUT,
                                   "%s is in the mixture twice", f->name);
        r->constants_given[r->n] = in->gave_constants;
        r->amounts[r->n] = 1;
        if (amount &&
            !quantity_read(name, amount, PURE_NUMBER, &r->amounts[r->n], why))
            return false;
        bool others_have_amounts = !isnan(r->sum);
        if (r->n > 0 && (amount != NULL) != others_have_amounts)
            return failure_set(why, FAILURE_BAD_INPUT,
                               "a fluid of the mixture has no amount; write "
                               "methane=0.7,ethane=0.3");
        r->sum += amount ? r->amounts[r->n] : NAN;
    }
    return true;
}

static bool masses_to_moles(composition *r, failure *why)
{
    for (size_t i = 0; i < r->n; i++) {
        const eos_fluid *f = &r->fluids[i];
        if (!(f->M > 0))
            return failure_set(why, FAILURE_BAD_INPUT,
                               "--by-mass needs the molar mass of %s; give it "
                               "with --M %s=VALUE",
                               f->name, f->name);
        r->amounts[i] /= f->M;
    }
    return true;
}

static bool read_fluids(reader *in, const problem_inputs *s, composition *r)
{
    if (s->mix && s->fluid)
        return failure_set(in->why, FAILURE_BAD_INPUT,
                           "--mix cannot go with --fluid");
    if (s->by_mass && !s->mix)
        return failure_set(in->why, FAILURE_BAD_INPUT,
                           "--by-mass is for the amounts in --mix; --units kg "
                           "shows values per kilogram");
    if (!s->mix) {
        r->n = 1;
        r->sum = r->amounts[0] = 1;
        r->constants_given[0] = s->a || s->b;
        return s->fluid ? read_named(in, s->fluid, true, r->fluids)
                        : read_unnamed(in, r->fluids);
    }
    r->n = 0;
    r->sum = 0;
    char *list = composition_copy_list(s->mix, in->fluids);
    bool ok = read_mix(in, list, r);
    free(list);
    return ok;
}

bool composition_read(composition *r, const problem_inputs *s,
                      const eos_model *model, const catalogue *fluids,
                      text *notes, failure *why)
{
    reader in = {.model = model, .fluids = fluids, .notes = notes, .why = why};
    for (input_id c = 0; c < INPUT_COUNT; c++)
        if (input_specs[c].is_per_fluid && s->typed[c])
            split_list(&in, c, s->typed[c]);
    bool ok = read_fluids(&in, s, r) && all_were_used(&in) &&
              (!s->by_mass || masses_to_moles(r, why));
    for (input_id c = 0; c < INPUT_COUNT; c++)
        free(in.lists[c]);
    free(in.entries);
    return ok;
}
