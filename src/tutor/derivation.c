/* Whatever is said of a wrong formula has been found to hold at every state. */
#include "tutor/derivation.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "sheet/dimensions.h"
#include "support/memory.h"
#include "support/number.h"
#include "support/words.h"
#include "tutor/answer_text.h"
#include "tutor/diagnose.h"
#include "tutor/trial_states.h"

enum { LEAST_STATES = 3 };
/* Relative: the most that a formula's rounded constants may excuse. */
#define MOST_ROUNDING 0.02
/* Relative: far more than the arithmetic loses. */
#define SAME_VALUE 1e-6

typedef struct sample {
    sheet *sheet;
    const sheet_line *line;
    double right, symbols[MOST_SYMBOLS];
} sample;

/* A formula, at each state that has its symbols and its line. */
typedef struct evidence {
    const task *task;
    symbolic *f;
    sample at[TRIAL_COUNT], thin; /* `thin` may have no sheet */
    int count;
} evidence;

static bool take_sample(const evidence *e, sheet *s, sample *out)
{
    const sheet_line *line =
        s ? sheet_line_named(s, e->task->line->name) : NULL;
    if (s && !line && s->is.ideal) /* which has no phases to name */
        line = sheet_find(s, e->task->line->row->entry.name);
    sample found = {s, line, line ? sheet_value(s, line) : NAN, {0}};
    if (!isfinite(found.right) || !symbolic_values(e->f, s, found.symbols))
        return false;
    *out = found;
    return true;
}

static void gather(evidence *e, trial_states *states)
{
    e->count = 0;
    e->thin.sheet = NULL;
    for (int k = 0; k < THIN_TRIAL; k++)
        e->count +=
            take_sample(e, trial_states_sheet(states, k), &e->at[e->count]);
    take_sample(e, trial_states_sheet(states, THIN_TRIAL), &e->thin);
}

/* How far the last figures of constants such as 2.414 could move the value. */
static double rounding_of(formula *tree, const sample *at, double value)
{
    double sum = 0;
    for (node *n = tree->node; n < tree->node + tree->count; n++) {
        if (n->kind != NODE_NUMBER || n->value == floor(n->value) ||
            n->figures < ANSWER_LEAST_FIGURES)
            continue;
        double written = n->value;
        n->value += 0.5 * pow(10, floor(log10(fabs(written))) + 1 - n->figures);
        sum += fabs(formula_value(tree, at->symbols) - value);
        n->value = written;
    }
    return fmin(sum, MOST_ROUNDING * fabs(at->right));
}

/* Whether factor × tree + extra is right there. */
static bool fits(const evidence *e, const sample *at, formula *tree,
                 double factor, double extra)
{
    double value = formula_value(tree, at->symbols);
    return fabs(factor * value + extra - at->right) <=
           tolerance_of(at->sheet, at->line, at->right, e->task->tolerance) +
               fabs(factor) * rounding_of(tree, at, value);
}

/* The first sample at which factor × tree is wrong; NULL if there is none. */
static const sample *first_miss(const evidence *e, formula *tree, double factor)
{
    for (int k = 0; k < e->count; k++)
        if (!fits(e, &e->at[k], tree, factor, 0))
            return &e->at[k];
    return NULL;
}

static bool holds(const evidence *e, formula *tree, double factor)
{
    return e->count >= LEAST_STATES && !first_miss(e, tree, factor);
}

/* The symbol that stands for the very line that is asked for, or NULL. */
static const char *own_name_in(const task *t, const symbolic *f)
{
    for (int k = 0; k < f->count; k++)
        if (symbolic_line(f, t->walk->sheet, f->name[k]) == t->line)
            return f->name[k];
    return NULL;
}

/* Books differ in what a and x are, and in which way work counts. */
static bool holds_by_another_convention(evidence *e, trial_states *states,
                                        verdict *v)
{
    static const struct {
        const char *a;
        bool means_feed;
        const char *remark;
    } others[] = {{"ac", false, "Your a is a_c, which is without α."},
                  {"a_rk", false, "Your a is the a of a/√T."},
                  {"a", true, "Your mole fractions are the feed's, z."}};
    if (string_starts_with(e->task->line->name, "work") &&
        holds(e, &e->f->tree, -1)) {
        verdict_remark(v, "Yours is the work that the fluid does; the kit "
                          "counts the work done on it.");
        return true;
    }
    bool meant_feed = e->f->means_feed;
    for (size_t k = 0; k < COUNT_OF(others); k++) {
        e->f->a = others[k].a;
        e->f->means_feed = meant_feed || others[k].means_feed;
        gather(e, states);
        if (!own_name_in(e->task, e->f) && holds(e, &e->f->tree, 1)) {
            verdict_remark(v, "%s", others[k].remark);
            return true;
        }
    }
    e->f->a = "a";
    e->f->means_feed = meant_feed;
    gather(e, states);
    return false;
}

static bool holds_in(const evidence *e, const problem *p)
{
    trial_states *states = trial_states_open(p);
    evidence other = {.task = e->task, .f = e->f};
    bool right = take_sample(&other, trial_states_sheet(states, 0), other.at) &&
                 fits(&other, other.at, &e->f->tree, 1, 0);
    /* Nearly anything gives an ideal gas's 0 or 1. */
    right = right && other.at->right != 0 && other.at->right != 1;
    if (right)
        gather(&other, states);
    right = right && holds(&other, &e->f->tree, 1);
    trial_states_close(states);
    return right;
}

static bool say_other_model(const evidence *e, text *out)
{
    const problem *own = e->task->walk->sheet->problem;
    problem *p = memory_resize(NULL, 1, sizeof *p);
    failure why;
    for (size_t k = 0; k <= EOS_MODEL_COUNT && !out->length; k++) {
        /* The ideal gas comes first, as the simplest. */
        const eos_model *model = problem_model_at(k ? k - 1 : EOS_MODEL_COUNT);
        *p = *own;
        problem_restate(p, &own->given);
        if (model != own->system.model && problem_set_model(p, model, &why) &&
            problem_settle(p, &why) && holds_in(e, p))
            text_addf(out, "It holds with --eos %s, but this problem is by %s.",
                      model->name, problem_model_initials(own->system.model));
    }
    free(p);
    return out->length;
}

/* The power of a base unit in the formula: rescale that unit, and see. NaN if
 * it has no one power, as where unlike things are added. */
static double power_of_base(const evidence *e, const sample *at, int base)
{
    double value = formula_value(&e->f->tree, at->symbols), power[2];
    for (int k = 0; k < 2; k++) {
        double size = k ? 1e4 : 1e-4, scaled[MOST_SYMBOLS];
        for (int i = 0; i < e->f->count; i++) {
            const sheet_line *line =
                symbolic_line(e->f, at->sheet, e->f->name[i]);
            scaled[i] = at->symbols[i] *
                        pow(size, dimension_powers(line->dimension).of[base]);
        }
        power[k] = log(formula_value(&e->f->tree, scaled) / value) / log(size);
    }
    return fabs(power[0] - power[1]) < SAME_VALUE ? power[0] : NAN;
}

static bool say_dimensions(const evidence *e, text *out)
{
    double value = formula_value(&e->f->tree, e->at->symbols);
    dimension wanted = e->task->line->dimension;
    powers found;
    if (!isnormal(value))
        return false;
    for (int base = 0; base < BASE_COUNT; base++) {
        found.of[base] = power_of_base(e, e->at, base);
        if (isnan(found.of[base])) {
            text_add(out, "Its dimensions disagree: it adds unlike things, or "
                          "takes ln or exp of something that has a unit.");
            return true;
        }
    }
    dimension d = dimension_with_powers(found);
    if (d < DIMENSION_COUNT && dimensions_agree(d, wanted))
        return false;
    text_add(out, "Its dimensions are wrong. ");
    if (d < DIMENSION_COUNT)
        text_addf(out, "Yours is %s, and it should be %s.", dimension_name(d),
                  dimension_name(wanted));
    else
        text_addf(out, "It should be %s.", dimension_name(wanted));
    return true;
}

static bool say_factor(const evidence *e, text *out)
{
    double ratio = formula_value(&e->f->tree, e->at->symbols) / e->at->right;
    bool varies = e->at[0].right != e->at[1].right;
    if (holds(e, &e->f->tree, -1))
        text_add(out, "It has the wrong sign.");
    else if (varies && isnormal(ratio) && holds(e, &e->f->tree, 1 / ratio))
        text_addf(out, "At every state it is %s times the right value.",
                  number_rounded(ratio, 4).digits);
    return out->length;
}

/* Whether one term of a sum has the wrong sign, or does not belong. */
static bool say_term(const evidence *e, const char *typed, bool is_extra,
                     text *out)
{
    const formula *tree = &e->f->tree;
    formula *changed = memory_resize(NULL, 1, sizeof *changed);
    int found = NO_NODE, count = 0;
    for (int at = 0; at < tree->count; at++) {
        int above = formula_parent(tree, at);
        node_kind kind = tree->node[at].kind;
        if (above == NO_NODE ||
            (tree->node[above].kind != NODE_ADD &&
             tree->node[above].kind != NODE_SUBTRACT) ||
            ((kind == NODE_ADD || kind == NODE_SUBTRACT) &&
             !tree->node[at].bracket))
            continue;
        formula_copy(changed, tree);
        formula_wrap(changed, at, NODE_MULTIPLY,
                     formula_number(changed, is_extra ? 0 : -1));
        if (holds(e, changed, 1)) {
            found = at;
            count++;
        }
    }
    free(changed);
    if (count == 1)
        text_addf(
            out,
            is_extra ? "It would be right without the term %s."
                     : "The term %s has the wrong sign.",
            scan_excerpt(typed, tree->node[found].start, tree->node[found].end)
                .text);
    return count == 1;
}

static bool is_right_with(const evidence *e, const symbolic *term, double sign)
{
    double symbols[MOST_SYMBOLS];
    for (const sample *at = e->at; at < e->at + e->count; at++)
        if (!symbolic_values(term, at->sheet, symbols) ||
            !fits(e, at, &e->f->tree, 1,
                  sign * formula_value(&term->tree, symbols)))
            return false;
    return true;
}

static bool say_missing_term(const evidence *e, text *out)
{
    /* What comes of PV, and of an ideal gas at the same V and not the same P.
     */
    static const char *const terms[] = {
        "Z - 1", "RT (Z - 1)", "ln(Z)", "R ln(Z)", "RT ln(Z)",
        "1",     "R",          "RT",    "Z",       "PV"};
    symbolic *term = memory_resize(NULL, 1, sizeof *term);
    for (size_t k = 0; k < COUNT_OF(terms) && !out->length; k++)
        if (symbolic_read(term, e->task->line, terms[k], &(failure){0}) &&
            (is_right_with(e, term, 1) || is_right_with(e, term, -1)))
            text_addf(out, "At every state it is out by a term, %s.", terms[k]);
    free(term);
    return out->length;
}

/* What the tutor makes of the formula's value at one state. */
static void mark_value_at(const evidence *e, const sample *at, verdict *v)
{
    walk w;
    walk_open(&w, at->sheet->problem, NOTATION_UNICODE);
    task t = *e->task;
    t.walk = &w;
    t.line = sheet_line_named(w.sheet, at->line->name);
    t.constants_given = true;
    quantity value = {formula_value(&e->f->tree, at->symbols),
                      unit_usual(at->line->dimension), false};
    *v = (verdict){0};
    if (t.line && isfinite(value.si))
        tutor_mark(&t, &value, NULL, v);
    walk_close(&w);
}

/* A slip that the tutor knows, if it names the same one at two states. */
static bool say_slip(const evidence *e, text *out)
{
    verdict first, second;
    mark_value_at(e, &e->at[0], &first);
    if (!*first.mistake || first.cause_count != 1)
        return false;
    mark_value_at(e, &e->at[1], &second);
    for (size_t k = 0; k < second.cause_count && !out->length; k++)
        if (strcmp(first.causes->phrase, second.causes[k].phrase) == 0)
            text_addf(out, "It is what you get with %s.", first.causes->phrase);
    return out->length;
}

/* For a line that comes to 0 or 1 in an ideal gas, and is not always that. */
static void remark_on_limit(const evidence *e, verdict *v)
{
    double largest = 0, limit = e->thin.sheet ? round(e->thin.right) : NAN;
    for (int k = 0; k < e->count; k++)
        largest = fmax(largest, fabs(e->at[k].right - limit));
    if ((limit != 0 && limit != 1) ||
        !(fabs(e->thin.right - limit) < 1e-4 * largest))
        return;
    double yours = formula_value(&e->f->tree, e->thin.symbols);
    if (fabs(yours - limit) > 1e-2 * largest && isfinite(yours))
        verdict_remark(v,
                       "Try the ideal gas's limit: as P falls to 0 the answer "
                       "must come to %d, and yours does not.",
                       (int)limit);
}

static void remark_on_miss(const evidence *e, const sample *miss, verdict *v)
{
    double yours = formula_value(&e->f->tree, miss->symbols);
    const problem *p = miss->sheet->problem;
    if (miss != e->at)
        verdict_remark(v, "It fits at some states, but not at %s and %s.",
                       show_quantity(p->T, TEMPERATURE).text,
                       show_quantity(p->P, PRESSURE).text);
    else if (!isfinite(yours))
        verdict_remark(v, "It has no value: look for a division by 0, or the "
                          "ln or root of a negative number.");
}

static void diagnose(const evidence *e, const char *typed, verdict *v)
{
    text words = {0};
    if (say_other_model(e, &words)) {
        verdict_remark(v, "%s", words.bytes);
    } else if (say_dimensions(e, &words) || say_factor(e, &words) ||
               say_term(e, typed, false, &words) ||
               say_missing_term(e, &words) || say_slip(e, &words) ||
               say_term(e, typed, true, &words)) {
        snprintf(v->mistake, sizeof v->mistake, "%s", words.bytes);
    } else {
        remark_on_limit(e, v);
        remark_on_miss(e, first_miss(e, &e->f->tree, 1), v);
    }
    text_free(&words);
}

static bool read_formula(const task *t, symbolic *f, const char *typed,
                         failure *why)
{
    if (!symbolic_read(f, t->line, typed, why))
        return false;
    const char *own = own_name_in(t, f);
    return !own || failure_set(why, FAILURE_BAD_INPUT,
                               "a formula for %s cannot use %s itself",
                               t->line->name, own);
}

bool derivation_mark(const task *t, const char *typed, answer *c, verdict *v,
                     failure *why)
{
    symbolic *f = memory_resize(NULL, 1, sizeof *f);
    evidence e = {.task = t, .f = f};
    double here[MOST_SYMBOLS];
    if (!read_formula(t, f, typed, why)) {
        free(f);
        return false;
    }
    trial_states *states = trial_states_open(t->walk->sheet->problem);
    gather(&e, states);
    bool ok = e.count >= LEAST_STATES;
    if (ok) {
        *v = (verdict){0};
        v->correct = holds(&e, &f->tree, 1) ||
                     holds_by_another_convention(&e, states, v);
        v->states_tried = e.count;
        if (!v->correct && t->depth != JUST_MARK)
            diagnose(&e, typed, v);
        double si = symbolic_values(f, t->walk->sheet, here)
                        ? formula_value(&f->tree, here)
                        : NAN;
        *c = (answer){.line = t->line,
                      .value = {si, unit_usual(t->line->dimension), false}};
    }
    trial_states_close(states);
    free(f);
    return ok || failure_set(why, FAILURE_BAD_INPUT,
                             "a formula has to be tried at other states, and I "
                             "found too few like this one; give a number");
}

bool derivation_is_meant(const task *t, const char *typed)
{
    const char *passed_over;
    numeral first;
    char *tidy = answer_text_tidy(t, typed, &passed_over);
    bool is_value = answer_text_read(t, tidy, &(answer){0});
    free(tidy);
    if (is_value && (!passed_over || *passed_over == '('))
        return false;
    symbolic *f = memory_resize(NULL, 1, sizeof *f);
    bool reads = symbolic_read(f, t->line, typed, &(failure){0});
    bool has_names = f->count > 0;
    free(f);
    if (!numeral_read(typed, MARK_UNKNOWN, &first))
        return has_names && (reads || !is_value);
    /* What follows the number in "3 m" or "2 m/s" is a unit, if a wrong one. */
    const char *rest = first.end + strspn(first.end, " ");
    for (dimension d = 0; d < DIMENSION_COUNT; d++)
        if (unit_named(d, rest))
            return false;
    return has_names && reads && rest[0] && rest[1];
}
