#include "input/setup.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "input/borrowing.h"
#include "input/names.h"
#include "input/published_kij.h"
#include "input/quantity.h"
#include "support/memory.h"

bool setup_next_pair(char **list, char **name, char **value)
{
    char *start = *list + strspn(*list, ",; "), *equals = strchr(start, '=');
    char *end = start + strcspn(start, ",;");
    if (!*start)
        return false;
    *value = NULL;
    if (equals) {
        char *next_equals = equals + 1 + strcspn(equals + 1, "=");
        end = next_equals;
        while (*next_equals && end > equals && *end != ',' && *end != ';')
            end--;
        end = end == equals ? equals + strlen(equals) : end;
        for (char *s = equals; s < end; s++) /* a name with no value follows */
            end = *s == ';' || (*s == ',' && !isdigit((unsigned char)s[1]))
                      ? s
                      : end;
        *equals = '\0';
        *value = equals + 1;
    }
    *list = end + (*end != '\0');
    *end = '\0';
    *name = trim(start);
    return true;
}

/* Stands for a comma inside a name while a list is being split. */
enum { NAME_COMMA = '\x1F' };

/* How far a name might run: a comma between two digits does not end it. */
static size_t longest_name(const char *s)
{
    size_t n = strcspn(s, ",;:=");
    while (n > 0 && n < 64 && s[n] == ',' && isdigit((unsigned char)s[n - 1]) &&
           isdigit((unsigned char)s[n + 1]))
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
static char *copy_list(const char *typed, const catalogue *fluids)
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

static const eos_fluid *find_listed(const catalogue *fluids, char *name,
                                    failure *why)
{
    replace_all(name, NAME_COMMA, ',');
    return catalogue_find(fluids, trim(name), why);
}

static bool read_model(const char *typed, const eos_model **model, failure *why)
{
    suggestion s = {.typed = typed};
    text all = {0};
    *model = NULL;
    for (size_t i = 0; i < EOS_MODEL_COUNT; i++) {
        if (names_match(eos_models[i]->name, typed) ||
            names_match(eos_models[i]->title, typed))
            *model = eos_models[i];
        suggestion_offer(&s, eos_models[i]->name);
        text_addf(&all, "%s%s", i ? ", " : "", eos_models[i]->name);
    }
    if (!*model)
        failure_set(why, FAILURE_BAD_INPUT,
                    "unknown model \"%.80s\"; %s%s%schoose from %s", typed,
                    s.best ? "did you mean " : "", s.best ? s.best : "",
                    s.best ? "? Or " : "", all.bytes);
    text_free(&all);
    return *model != NULL;
}

static bool read_constants(const setup *s, eos_fluid *f, failure *why)
{
    return (!s->Tc || quantity_read("Tc", s->Tc, TEMPERATURE, &f->Tc, why)) &&
           (!s->Pc || quantity_read("Pc", s->Pc, PRESSURE, &f->Pc, why)) &&
           (!s->omega ||
            quantity_read("omega", s->omega, PURE_NUMBER, &f->omega, why)) &&
           (!s->Vc || quantity_read_for("Vc", s->Vc, MOLAR_VOLUME,
                                        s->fluid ? f->M : 0, &f->Vc, why));
}

static bool read_pure(const setup *s, const eos_model *model,
                      const catalogue *fluids, eos_fluid *f, failure *why)
{
    if (!s->fluid && s->Tc && s->Pc && (s->omega || model->ignores_omega)) {
        *f = (eos_fluid){.name = CUSTOM_FLUID, .omega_unknown = !s->omega};
        return read_constants(s, f, why);
    }
    const eos_fluid *known =
        catalogue_find(fluids, s->fluid ? s->fluid : "toluene", why);
    if (!known)
        return false;
    *f = *known;
    if (!read_constants(s, f, why))
        return false;
    borrowing_settle(f, known);
    if (!s->fluid && (s->Tc || s->Pc)) {
        f->lender = known;
        if (!fluids_are_alike(f, known)) {
            memcpy(f->name, CUSTOM_FLUID, sizeof CUSTOM_FLUID);
            f->formula = f->cas = f->aliases = NULL;
            f->M = 0;
        }
    }
    return true;
}

typedef struct recipe {
    eos_fluid fluids[EOS_MAX_COMPONENTS];
    double amounts[EOS_MAX_COMPONENTS], sum;
    size_t n;
} recipe;

static bool read_mix(char *list, const catalogue *fluids, recipe *r,
                     failure *why)
{
    for (char *name, *amount; setup_next_pair(&list, &name, &amount); r->n++) {
        const eos_fluid *f = find_listed(fluids, name, why);
        if (!f)
            return false;
        if (r->n == EOS_MAX_COMPONENTS)
            return failure_unless_ok(why, EOS_BAD_COUNT);
        for (size_t i = 0; i < r->n; i++)
            if (strcmp(r->fluids[i].name, f->name) == 0)
                return failure_set(why, FAILURE_BAD_INPUT,
                                   "%s is in the mixture twice", f->name);
        r->fluids[r->n] = *f;
        r->amounts[r->n] = 1;
        if (amount &&
            !quantity_read(name, amount, PURE_NUMBER, &r->amounts[r->n], why))
            return false;
        if (r->n > 0 && !amount != !!isnan(r->sum))
            return failure_set(why, FAILURE_BAD_INPUT,
                               "a fluid of the mixture has no amount; write "
                               "methane=0.7,ethane=0.3");
        r->sum += amount ? r->amounts[r->n] : NAN;
    }
    return true;
}

static bool read_recipe(const setup *s, const eos_model *model,
                        const catalogue *fluids, recipe *r, failure *why)
{
    if (!s->mix) {
        r->n = 1;
        r->sum = r->amounts[0] = 1;
        return read_pure(s, model, fluids, r->fluids, why);
    }
    if (s->fluid || s->Tc || s->Pc || s->omega || s->Vc)
        return failure_set(
            why, FAILURE_BAD_INPUT,
            "--mix cannot go with --fluid, --Tc, --Pc, --omega or --Vc; put "
            "your own constants in a --fluids table");
    char *list = copy_list(s->mix, fluids);
    bool ok = read_mix(list, fluids, r, why);
    free(list);
    return ok;
}

static bool find_component(const problem *p, const catalogue *fluids,
                           char *name, size_t *i, failure *why)
{
    const eos_fluid *f = find_listed(fluids, name, why);
    for (*i = 0; f && *i < p->system.n; ++*i)
        if (strcmp(p->system.component[*i].fluid.name, f->name) == 0)
            return true;
    return f && failure_set(why, FAILURE_BAD_INPUT, "%s is not in the mixture",
                            f->name);
}

/* A value for i:j serves for j:i too, unless TCC is given both. */
static bool read_pairs(char *list, bool is_beta, const catalogue *fluids,
                       problem *p, pair_set *given, failure *why)
{
    bool asymmetric = p->system.model->asymmetric_kij;
    double(*values)[EOS_MAX_COMPONENTS] =
        is_beta ? p->system.beta_ij : p->system.kij;
    for (char *pair, *typed; setup_next_pair(&list, &pair, &typed);) {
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
        if (is_beta && (!asymmetric || fabs(value) > 100))
            return failure_set(
                why, FAILURE_BAD_INPUT,
                "it is for TCC only, and lies between -100 and 100");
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
    for (size_t n; *list; list += n + (list[n] != '\0')) {
        n = strcspn(list, ",;");
        char after = list[n];
        list[n] = '\0';
        if (names_match(list, word)) {
            memset(list, ';', n);
            found = true;
        }
        list[n] = after;
    }
    return found;
}

static bool read_pair_list(const char *typed, bool is_beta,
                           const catalogue *fluids, problem *p, text *notes,
                           failure *why)
{
    if (!typed)
        return true;
    char *list = copy_list(typed, fluids);
    pair_set given = {0};
    bool published = !is_beta && take_word(list, "published");
    bool ok = read_pairs(list, is_beta, fluids, p, &given, why) &&
              (!published || published_kij_use(p, &given, notes, why));
    free(list);
    return ok || failure_set(why, why->kind, "%s: %s", is_beta ? "beta" : "kij",
                             why->message);
}

bool setup_read_T(const char *what, const char *typed, double *T, failure *why)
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

bool setup_read_P(const char *what, const char *typed, double *P, failure *why)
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

bool setup_problem(const setup *s, const catalogue *fluids, problem *p,
                   text *notes, failure *why)
{
    const eos_model *model = &eos_srk;
    recipe *r = memory_resize(NULL, 1, sizeof *r);
    r->n = 0;
    r->sum = 0;
    p->system.n = 0;
    p->T = p->P = p->P2 = 0;
    bool ok = (!s->eos || read_model(s->eos, &model, why)) &&
              read_recipe(s, model, fluids, r, why) &&
              problem_set_fluids(p, model, r->fluids, r->amounts, r->n, why) &&
              read_pair_list(s->kij, false, fluids, p, notes, why) &&
              read_pair_list(s->beta, true, fluids, p, notes, why) &&
              (!s->T || setup_read_T("T", s->T, &p->T, why)) &&
              (!s->P || setup_read_P("P", s->P, &p->P, why)) &&
              (!s->P2 || setup_read_P("P2", s->P2, &p->P2, why));
    if (ok && notes && fabs(r->sum - 1) > 1e-6 && fabs(r->sum - 100) > 1e-4)
        text_addf(notes,
                  "The amounts sum to %.9g, so they were normalised to mole "
                  "fractions.\n",
                  r->sum);
    free(r);
    return ok;
}
