#include "problem/parse.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "problem/composition.h"
#include "problem/published_kij.h"
#include "support/memory.h"
#include "support/names.h"

/* A guard against a slip of the keys, and no limit of the model. */
enum { LARGEST_BETA = 100 };

/* Where the value after this equals sign ends. In "a=0,7,b=0,3" and "a=0,7,b"
 * the first comma is a decimal one. */
static char *end_of_value(char *equals)
{
    char *end = equals + strlen(equals), *next_equals = strchr(equals + 1, '=');
    if (next_equals) {
        char *divider = next_equals;
        while (divider > equals && *divider != ',' && *divider != ';')
            divider--;
        if (divider > equals)
            end = divider;
    }
    for (char *s = equals; s < end; s++)
        if (*s == ';' || (*s == ',' && !isdigit((unsigned char)s[1])))
            return s;
    return end;
}

bool problem_next_pair(char **list, char **name, char **value)
{
    char *start = *list + strspn(*list, ",; "), *equals = strchr(start, '=');
    if (!*start)
        return false;
    char *end = equals ? end_of_value(equals) : start + strcspn(start, ",;");
    *value = NULL;
    if (equals) {
        *equals = '\0';
        *value = equals + 1;
    }
    *list = end + (*end != '\0');
    *end = '\0';
    *name = string_trim(start);
    return true;
}

static bool read_model(const char *typed, const eos_model **model, failure *why)
{
    suggestion s = {.typed = typed};
    text all = {0};
    *model = NULL;
    for (size_t i = 0; i <= EOS_MODEL_COUNT; i++) {
        const eos_model *m = problem_model_at(i);
        if (names_match(m->name, typed) || names_match(m->title, typed))
            *model = m;
        suggestion_offer(&s, m->name);
        text_addf(&all, "%s%s", i ? ", " : "", m->name);
    }
    if (!*model)
        failure_set(why, FAILURE_BAD_INPUT,
                    "unknown model \"%.80s\"; %s%schoose from %s", typed,
                    suggestion_words(&s).text, s.best ? "Or " : "", all.bytes);
    text_free(&all);
    return *model != NULL;
}

static bool read_variant(const char *typed, const eos_model **model,
                         failure *why)
{
    const eos_model *variant = NULL;
    if (names_match(typed, "graboski") ||
        names_match(typed, "graboski-daubert"))
        variant = eos_model_variant(*model, "graboski");
    else if (names_match(typed, "soave"))
        variant = eos_model_variant(*model, "soave");
    if (!variant)
        return failure_set(why, FAILURE_BAD_INPUT,
                           "--m chooses SRK's formula for m, and is soave or "
                           "graboski; a molar mass is --M");
    *model = variant;
    return true;
}

static bool find_component(const problem *p, const catalogue *fluids,
                           char *listed, size_t *i, failure *why)
{
    const char *name = composition_name(fluids, listed);
    for (*i = 0; *i < p->system.n; ++*i)
        if (strcmp(p->system.component[*i].fluid.name, name) == 0)
            return true;
    return catalogue_find(fluids, name, why) &&
           failure_set(why, FAILURE_BAD_INPUT, "%s is not in the mixture",
                       name);
}

/* A value for i:j serves for j:i too, unless TCC is given both. */
static bool read_pairs(char *list, bool is_beta, const catalogue *fluids,
                       problem *p, pair_set *given, failure *why)
{
    bool asymmetric = p->system.model->asymmetric_kij;
    double(*values)[EOS_MAX_COMPONENTS] =
        is_beta ? p->system.beta_ij : p->system.kij;
    for (char *pair, *typed; problem_next_pair(&list, &pair, &typed);) {
        char *colon = strchr(pair, ':');
        size_t i = 0, j = 0;
        double value = 0;
        if (!colon || !typed)
            return failure_set(why, FAILURE_BAD_INPUT,
                               "write a pair as methane:ethane=0.01%s",
                               is_beta ? "" : ", or the word published");
        *colon = '\0';
        if (!find_component(p, fluids, pair, &i, why) ||
            !find_component(p, fluids, colon + 1, &j, why) ||
            !quantity_read(pair, typed, PURE_NUMBER, &value, why))
            return false;
        if ((given->has[i][j] || (given->has[j][i] && !asymmetric)) &&
            values[i][j] != value)
            return failure_set(
                why, FAILURE_BAD_INPUT,
                "%s:%s has two values; only TCC tells k_ij from k_ji", pair,
                colon + 1);
        if (is_beta && (!asymmetric || fabs(value) > LARGEST_BETA))
            return failure_set(
                why, FAILURE_BAD_INPUT,
                "it is for TCC only, and lies between -%d and %d", LARGEST_BETA,
                LARGEST_BETA);
        if (!is_beta && !problem_set_kij(p, i, j, value, why))
            return false;
        values[i][j] = value;
        values[j][i] = given->has[j][i] ? values[j][i] : value;
        given->has[i][j] = true;
    }
    return true;
}

/* Blanks out each item that is just this word; true if there was one. */
static bool take_word(char *list, const char *word)
{
    bool found = false;
    while (*list) {
        size_t n = strcspn(list, ",;");
        char after = list[n];
        list[n] = '\0';
        if (names_match(list, word)) {
            memset(list, ';', n);
            found = true;
        }
        list[n] = after;
        list += n + (after != '\0');
    }
    return found;
}

/* In kelvin, a smaller k_ij does next to nothing; with no unit, it is usual. */
#define LEAST_KIJ_IN_KELVIN 0.5

static void note_kij_unit(const problem *p, text *notes)
{
    double largest = 0;
    for (size_t i = 0; i < p->system.n; i++)
        for (size_t j = 0; j < p->system.n; j++)
            largest = fmax(largest, fabs(p->system.kij[i][j]));
    if (p->system.model->asymmetric_kij && largest > 0 &&
        largest < LEAST_KIJ_IN_KELVIN)
        text_addf(notes,
                  "%s's k_ij is in kelvin. If yours is another model's, which "
                  "has no unit, multiply it by T.\n",
                  problem_model_initials(p->system.model));
}

static bool read_pair_list(const char *typed, bool is_beta,
                           const catalogue *fluids, problem *p, text *notes,
                           failure *why)
{
    if (!typed)
        return true;
    char *list = composition_copy_list(typed, fluids);
    pair_set given = {0};
    bool published = !is_beta && take_word(list, "published");
    bool ok = read_pairs(list, is_beta, fluids, p, &given, why) &&
              (!published || published_kij_use(p, &given, notes, why));
    free(list);
    if (ok && notes && !is_beta)
        note_kij_unit(p, notes);
    return ok || failure_set(why, why->kind, "%s: %s", is_beta ? "beta" : "kij",
                             why->message);
}

bool problem_parse_T(const char *what, const char *typed, double *T,
                     failure *why)
{
    double value = 0;
    if (!quantity_read(what, typed, TEMPERATURE, &value, why))
        return false;
    if (eos_check_T(value) != EOS_OK)
        return failure_set(
            why, FAILURE_BAD_INPUT,
            "%s: \"%s\" is %s, but %s; for Celsius, write C after the number",
            what, typed, show_in(value, *unit_usual(TEMPERATURE)).text,
            eos_status_message(EOS_BAD_TEMPERATURE));
    *T = value;
    return true;
}

bool problem_parse_P(const char *what, const char *typed, double *P,
                     failure *why)
{
    double value = 0;
    if (!quantity_read(what, typed, PRESSURE, &value, why))
        return false;
    if (eos_check_P(value) != EOS_OK)
        return failure_set(why, FAILURE_BAD_INPUT,
                           "%s: \"%s\" is %s, but %s; a bare number is in bar",
                           what, typed,
                           show_in(value, *unit_usual(PRESSURE)).text,
                           eos_status_message(EOS_BAD_PRESSURE));
    *P = value;
    return true;
}

/* T and P have messages of their own, since a bare number may mislead. */
static bool read_datum(givens *s, datum d, const char *typed, failure *why)
{
    const input_spec *spec = &datum_specs[d];
    dimension as = spec->way[0];
    double si = 0;
    if (as != TEMPERATURE && as != PRESSURE)
        return givens_read(s, d, typed, NULL, MARK_UNKNOWN, why);
    bool ok = as == PRESSURE ? problem_parse_P(spec->symbol, typed, &si, why)
                             : problem_parse_T(spec->symbol, typed, &si, why);
    return ok && givens_set(s, d, si, as, why);
}

static bool read_givens(const problem_inputs *s, problem *p, failure *why)
{
    givens given = {0};
    for (datum d = 0; d < DATUM_COUNT; d++) {
        const char *typed = s->typed[datum_specs[d].id];
        if (typed && !read_datum(&given, d, typed, why))
            return false;
    }
    if (s->device && !givens_read_device(&given, s->device, why))
        return false;
    problem_restate(p, &given);
    return true;
}

/* Fractions and percentages do not; nor does NaN, when no amounts were typed.
 * Six figures are as many as anyone types. */
static bool needs_normalising(double sum)
{
    const double slack = 1e-6;
    return fabs(sum - 1) > slack && fabs(sum - 100) > 100 * slack;
}

const eos_model *problem_default_model(void)
{
    return &eos_srk;
}

bool problem_parse(const problem_inputs *s, const catalogue *fluids, problem *p,
                   text *notes, failure *why)
{
    const eos_model *model = problem_default_model();
    composition *r = memory_resize(NULL, 1, sizeof *r);
    p->system.n = 0;
    problem_restate(p, &(givens){0});
    bool ok = (!s->eos || read_model(s->eos, &model, why)) &&
              (!s->m || read_variant(s->m, &model, why)) &&
              composition_read(r, s, model, fluids, notes, why) &&
              problem_set_fluids(p, model, r->fluids, r->amounts, r->n, why) &&
              read_pair_list(s->kij, false, fluids, p, notes, why) &&
              read_pair_list(s->beta, true, fluids, p, notes, why) &&
              read_givens(s, p, why);
    p->by_mass = s->by_mass != NULL;
    if (ok)
        memcpy(p->constants_given, r->constants_given, r->n * sizeof(bool));
    if (ok && notes && needs_normalising(r->sum))
        text_addf(notes,
                  "The amounts sum to %.9g, so they were normalised to %s "
                  "fractions.\n",
                  r->sum, s->by_mass ? "mass" : "mole");
    free(r);
    return ok;
}
