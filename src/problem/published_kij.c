#include "problem/published_kij.h"

#include <string.h>

#include "support/memory.h"
#include "support/number.h"
#include "units/quantity.h"

/* It holds no pointers, which the loader would have to fill in at each start.
 */
typedef struct entry {
    char model[8], cas[2][16];
    double kij;
    int source, page;
    double T_min, T_max;
} entry;

#include "kij.inc" /* made from data/kij.txt */

/* One this large is worth a hint when it has been left at 0. */
#define LARGE_KIJ 0.05
enum { MOST_PAIRS_NAMED = 3 };

/* By CAS number, so that a user's constants for a fluid do not hide it. */
static bool is_present(const problem *p, const char *cas, size_t *i)
{
    for (*i = 0; *i < p->system.n; ++*i) {
        const eos_fluid *f = &p->system.component[*i].fluid;
        if (f->cas && !f->lender && strcmp(f->cas, cas) == 0)
            return true;
    }
    return false;
}

static bool applies(const entry *e, const problem *p, size_t *i, size_t *j)
{
    return strcmp(e->model, p->system.model->name) == 0 &&
           is_present(p, e->cas[0], i) && is_present(p, e->cas[1], j);
}

static bool has_values(const eos_model *model)
{
    for (const entry *e = entries; e < entries + COUNT_OF(entries); e++)
        if (strcmp(e->model, model->name) == 0)
            return true;
    return false;
}

static bool explain_none(const eos_model *model, failure *why)
{
    text others = {0};
    for (size_t m = 0; m < EOS_MODEL_COUNT; m++)
        if (has_values(eos_models[m]))
            text_addf(&others, "%s%s", others.length ? " and " : "",
                      problem_model_initials(eos_models[m]));
    failure_set(why, FAILURE_BAD_INPUT,
                "a value belongs to the model that it was fitted with, and the "
                "kit has published ones for %s, but not for %s",
                text_string(&others), problem_model_initials(model));
    text_free(&others);
    return false;
}

static void add_pair(const problem *p, size_t i, size_t j, text *out)
{
    text_addf(out, "%s:%s", p->system.component[i < j ? i : j].fluid.name,
              p->system.component[i < j ? j : i].fluid.name);
}

static void add_source(const entry *e, text *out)
{
    text_addf(out, " = %s, from %s", number_rounded(e->kij, 6).digits,
              sources[e->source]);
    if (e->page)
        text_addf(out, "; DECHEMA p. %d", e->page);
    if (e->T_max > 0)
        text_addf(out, "; for %.0f to %.0f %s",
                  shown_value(e->T_min, TEMPERATURE),
                  shown_value(e->T_max, TEMPERATURE), shown_name(TEMPERATURE));
    text_add(out, ".\n");
}

static void add_missing(const problem *p, const pair_set *given, text *out)
{
    size_t count = 0;
    for (size_t i = 0; i < p->system.n; i++) {
        for (size_t j = i + 1; j < p->system.n; j++) {
            if (given->has[i][j] || given->has[j][i] || p->z[i] == 0 ||
                p->z[j] == 0)
                continue;
            count++;
            if (count > MOST_PAIRS_NAMED)
                continue;
            text_add(out,
                     count == 1 ? "The kit has no published k_ij for " : ", ");
            add_pair(p, i, j, out);
        }
    }
    if (count > MOST_PAIRS_NAMED)
        text_addf(out, " and %zu more", count - MOST_PAIRS_NAMED);
    if (count)
        text_add(out, ", so 0 is used.\n");
}

bool published_kij_use(problem *p, pair_set *given, text *notes, failure *why)
{
    if (p->system.n > 1 && !has_values(p->system.model))
        return explain_none(p->system.model, why);
    for (const entry *e = entries; e < entries + COUNT_OF(entries); e++) {
        size_t i, j;
        if (!applies(e, p, &i, &j) || given->has[i][j] || given->has[j][i])
            continue;
        if (!problem_set_kij(p, i, j, e->kij, why))
            return false;
        given->has[i][j] = true;
        if (notes && p->z[i] > 0 && p->z[j] > 0) {
            text_add(notes, "k_ij of ");
            add_pair(p, i, j, notes);
            add_source(e, notes);
        }
    }
    if (notes)
        add_missing(p, given, notes);
    return true;
}

/* Of the large values, it names the one that would change a the most. */
void published_kij_add_hint(const problem *p, text *out)
{
    const entry *best = NULL;
    double most = 0;
    size_t i = 0, j = 0;
    for (size_t k = 0; p->system.n > 1 && k < COUNT_OF(entries); k++) {
        const entry *e = &entries[k];
        if (fabs(e->kij) >= LARGE_KIJ && applies(e, p, &i, &j) &&
            fabs(e->kij) * p->z[i] * p->z[j] > most) {
            most = fabs(e->kij) * p->z[i] * p->z[j];
            best = e;
        }
    }
    if (!best || !applies(best, p, &i, &j))
        return;
    text_add(out, "k_ij is 0; for ");
    add_pair(p, i, j, out);
    text_addf(out, ", --kij published gives %s.\n",
              number_rounded(best->kij, 6).digits);
}
