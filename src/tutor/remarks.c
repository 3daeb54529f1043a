/* What the tutor can say of a wrong value without naming a slip. */
#include <math.h>
#include <stdio.h>
#include <string.h>

#include "tutor/diagnose.h"
#include "tutor/search_fault.h"

/* In decades: within a factor of 1.6 of a power of ten. */
#define NEAR_A_DECADE 0.2
#define ONE_PER_CENT 0.01
/* A fit with no greater chance of being luck is mentioned, but not named. */
#define WORTH_A_LOOK 0.04

void verdict_remark(verdict *v, const char *format, ...)
{
    text all = {0};
    va_list arguments;
    text_add(&all, v->remark);
    va_start(arguments, format);
    text_vadd_sentence(&all, format, arguments);
    va_end(arguments);
    text_put(v->remark, sizeof v->remark, all.bytes);
    text_free(&all);
}

shown line_caption(const sheet *s, const sheet_line *line)
{
    text caption = {0};
    shown kept;
    line_add_caption(&caption, s, line, NOTATION_UNICODE);
    snprintf(kept.text, sizeof kept.text, "%s",
             caption.length < sizeof kept.text ? caption.bytes : line->name);
    text_free(&caption);
    return kept;
}

/* Which way it is out, without giving the right value away. */
static void remark_on_size(sheet *s, const answer *c, verdict *v)
{
    double right = sheet_value(s, c->line), ratio = c->value.si / right;
    double decades = round(log10(fabs(ratio)));
    const char *way = c->value.si > right ? "high" : "low";
    if (ratio < 0)
        verdict_remark(v, "It has the wrong sign.");
    else if (isfinite(decades) && decades != 0 &&
             fabs(log10(ratio) - decades) < NEAR_A_DECADE)
        verdict_remark(v,
                       "It is about %g times too %s: look at the units and the "
                       "decimal point.",
                       pow(10, fabs(decades)), decades > 0 ? "large" : "small");
    else if (fabs(ratio - 1) < ONE_PER_CENT)
        verdict_remark(v, "It is too %s, but within 1 %%.", way);
    else if (right < 0)
        verdict_remark(v, "It is too %s (%s).", way,
                       ratio > 1 ? "too negative" : "not negative enough");
    else
        verdict_remark(v, "It is %stoo %s.",
                       ratio > 2 || ratio < 0.5 ? "much " : "", way);
}

static void remark_on_constants(sheet *s, verdict *v)
{
    const eos_fluid *f = &s->problem->system.component->fluid;
    v->doubts_constants = true;
    verdict_remark(v, "Another table's constants could explain it. Which Tc, "
                      "Pc and ω did you use?");
    if (s->problem->system.n == 1 && !s->problem->system.model->ignores_omega)
        verdict_remark(v, "Mine are %s, %s and %s.",
                       show_quantity(f->Tc, TEMPERATURE).text,
                       show_quantity(f->Pc, PRESSURE).text,
                       show_quantity(f->omega, PURE_NUMBER).text);
}

static void remark_on_last_line(sheet *s, const dialogue *q, verdict *v)
{
    const sheet_row *row = q->wrong->line->row;
    text words = {0};
    if (row->entry.role == LINE_FORMULA) {
        text_addf(&words,
                  row->entry.label ? ", which is equation %s: " : ", which is ",
                  row->entry.label ? row->equation->number : "");
        row_add_equation(&words, s, row, NOTATION_UNICODE);
    }
    for (int k = 1; row->entry.role == LINE_SOLVED && k < row->tree->count; k++)
        if (row->tree->node[k].is_reworked && !words.length)
            text_add(&words, ", or in one that is worked again to find it; "
                             "check those at your own T and P");
    if (!v->doubts_constants)
        verdict_remark(v, "The slip is in the line for %s%s.",
                       line_caption(s, q->wrong->line).text,
                       text_string(&words));
    text_free(&words);
}

/* A fit that is too weak to be named may still be worth a look. */
static void remark_on_weak_fit(const slip_odds *e, const answer *c, verdict *v)
{
    const suspect *best = e->suspects;
    text phrase = {0};
    if (!e->count || best->likelihood == 0 || best->circle == UPSTREAM ||
        best->coincidence > WORTH_A_LOOK || !c->figures || c->figures >= 5)
        return;
    slip_add_phrase(&phrase, e->sheet, best->slip);
    verdict_remark(v,
                   "Give me five figures, and I can tell whether it is this or "
                   "just chance: %s.",
                   phrase.bytes);
    text_free(&phrase);
}

void diagnose_unnamed(const dialogue *q, const slip_odds *e, verdict *v)
{
    const answer *c = q->wrong;
    remark_on_size(q->sheet, c, v);
    if (fabs(c->value.si - sheet_value(q->sheet, c->line)) < e->spread)
        remark_on_constants(q->sheet, v);
    if (c->line->given)
        verdict_remark(v,
                       "It is given, not worked out: see the problem's data.");
    else if (q->count == 1 && c->line->row->entry.solver == SOLVER_MATCH)
        search_fault_ask(c, q->later ? NULL : q->own, v);
    else if (q->count == 1)
        remark_on_last_line(q->sheet, q, v);
    remark_on_weak_fit(e, c, v);
}
