/* Right, right by the student's own earlier values, or wrong. */
#include "tutor/tutor.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "sheet/line_unit.h"
#include "support/memory.h"
#include "support/words.h"
#include "tutor/answer_text.h"
#include "tutor/arithmetic_diff.h"
#include "tutor/closeness.h"
#include "tutor/diagnose.h"
#include "tutor/search_fault.h"

double task_value(const task *t)
{
    return sheet_value(t->walk->sheet, t->line);
}

static bool is_plain(const answer *c)
{
    double typed = unit_from_si(c->value.unit, c->value.si);
    return typed == 0 || typed == 1;
}

/* From a 1 or a 0, some lines follow with no work at all: α = 1 from Tr = 1,
 * and a = a_c from α = 1. That shows no method. */
static bool needs_no_work(sheet *s, const answer *c, const answer_set *own)
{
    bool any_plain = false, copied = is_plain(c);
    bool *upstream = sheet_upstream(c->line);
    for (const answer *earlier = own->of; earlier < own->of + own->count;
         earlier++) {
        if (earlier->line == c->line || !upstream[line_index(s, earlier->line)])
            continue;
        any_plain |= is_plain(earlier) && !answer_is_right(s, earlier);
        copied |= earlier->line->dimension == c->line->dimension &&
                  earlier->value.si == c->value.si;
    }
    free(upstream);
    return any_plain && copied;
}

static bool follows(const task *t, const answer *c, const answer_set *own)
{
    sheet *s = t->walk->sheet;
    if (!own || !own->count)
        return false;
    attempt *a = answer_set_attempt(s, own, c->line);
    bool fits = answer_fits(s, c, attempt_value(a, c->line), t->tolerance);
    attempt_close(a);
    return fits && !needs_no_work(s, c, own);
}

static bool is_variant(const task *t, const answer *c, verdict *v)
{
    sheet *s = t->walk->sheet;
    slip_list variants = {0};
    attempt *a = attempt_open(s);
    text phrase = {0};
    slips_variants(&variants, s);
    for (size_t k = 0; k < variants.count && !phrase.length; k++) {
        attempt_slip(a, variants.slips[k], NULL);
        if (answer_fits(s, c, attempt_value(a, c->line), t->tolerance))
            slip_add_phrase(&phrase, s, variants.slips[k]);
    }
    if (phrase.length)
        snprintf(v->remark, sizeof v->remark, "Yours comes from %s.",
                 phrase.bytes);
    text_free(&phrase);
    attempt_close(a);
    slips_free(&variants);
    return *v->remark;
}

static bool is_well_known_slip(const task *t, const answer *c,
                               const answer_set *own, verdict *v)
{
    verdict tried = *v;
    diagnose_answer(t, c, own, false, &tried);
    bool named = *tried.mistake && tried.cause_count &&
                 slip_key_is_listed(tried.causes->key);
    *v = named ? tried : *v;
    return named;
}

/* Rounding is tried before any slip, unless it could only just explain the
 * value. */
static void explain_value(const task *t, const answer *c,
                          const answer_set *given, verdict *v)
{
    sheet *s = t->walk->sheet;
    answer_set own = given ? *given : (answer_set){0};
    closeness_judge(s, &own);
    closeness near = v->follows ? (closeness){0} : closeness_of(s, c, &own);
    if (near.is_far_out && is_well_known_slip(t, c, &own, v))
        return;
    bool comes_from_own = v->follows || near.kind != NOT_CLOSE;
    v->is_close = comes_from_own && closeness_all_sound(s, &own, c->line);
    v->has_too_few_figures = v->is_close && near.kind == TOO_FEW_FIGURES;
    v->is_carried = comes_from_own && !v->is_close;
    if (v->is_close && !v->correct) {
        text advice = {0};
        closeness_add_advice(&advice, &near, c);
        verdict_remark(v, "%s", advice.bytes);
        text_free(&advice);
    }
    if (!v->is_close && (t->depth == TRACE_IT || !v->correct))
        diagnose_answer(t, c, &own, v->is_carried, v);
}

static void mark_value(const task *t, const answer *c, const answer_set *own,
                       verdict *v)
{
    *v = (verdict){
        .correct = answer_fits(t->walk->sheet, c, task_value(t), t->tolerance)};
    if (v->correct)
        return;
    v->follows = follows(t, c, own);
    v->is_variant = !v->follows && is_variant(t, c, v);
    v->correct = v->follows || v->is_variant;
    if (!v->is_variant && t->depth != JUST_MARK)
        explain_value(t, c, own, v);
}

const char *verdict_word(const verdict *v)
{
    if (v->is_close)
        return v->has_too_few_figures ? "unmarked" : "close";
    if (v->follows || v->is_carried)
        return "follows";
    return v->correct ? "right" : "wrong";
}

void tutor_mark(const task *t, const quantity *value, const answer_set *own,
                verdict *v)
{
    answer c = answer_of(t->line, value);
    mark_value(t, &c, own, v);
}

static bool read_with_working(answer *c, const sheet_line *line,
                              const char *typed, arithmetic *how, failure *why)
{
    *c = (answer){.line = line};
    bool ok = arithmetic_read_working(
        typed, line->dimension, line_molar_mass(line), &c->value, how, why);
    c->figures = ok ? how->figures : 0;
    return ok;
}

bool answer_read(answer *c, const sheet_line *line, const char *typed,
                 failure *why)
{
    arithmetic how;
    return read_with_working(c, line, typed, &how, why);
}

bool tutor_mark_typed(const task *t, const char *typed, const answer_set *own,
                      answer *c, verdict *v, failure *why)
{
    arithmetic how;
    const char *rest;
    char *tidy = answer_text_tidy(t, typed, &rest);
    char *full = answer_text_with_unit(t, tidy);
    bool readable = read_with_working(c, t->line, full, &how, why);
    free(tidy);
    free(full);
    if (!readable)
        return false;
    mark_value(t, c, own, v);
    if (!v->correct && !v->is_close && t->depth != JUST_MARK)
        arithmetic_diff(t->walk->sheet, c, &how, own, v);
    if (!v->correct)
        verdict_remark(v, "%s", how.doubt);
    if (rest)
        v->passed_over = scan_excerpt(rest, 0, (int)strlen(rest));
    return true;
}

void tutor_add_findings(const verdict *v, text *out)
{
    text_add_sentence(out, "%s", v->earlier);
    text_add_sentence(out, "%s", v->mistake);
    text_add_sentence(out, "%s", v->remark);
    if (*v->passed_over.text)
        text_add_sentence(out, "I passed over %s.", v->passed_over.text);
}

const char *tutor_opening_of_wrong(const verdict *v)
{
    if (v->has_too_few_figures)
        return "One figure is too few to mark.";
    return v->is_close ? "Not right, but close: rounding can explain it."
                       : "Not right.";
}

/* What is wrong comes first, even where the value is accepted. */
void tutor_explain(const task *t, const verdict *v, text *out)
{
    shown exact = line_show(t->line, task_value(t));
    if (v->correct && *v->earlier) {
        tutor_add_findings(v, out);
        text_add_sentence(out,
                          "Accepted for %s all the same. " IT_FOLLOWS
                          " The kit's value is %s.",
                          line_caption(t->walk->sheet, t->line).text,
                          exact.text);
        return;
    }
    if (!v->correct)
        text_add(out, tutor_opening_of_wrong(v));
    else if (v->states_tried)
        text_addf(out, "Right: it holds at all %d states that I tried.",
                  v->states_tried);
    else if (v->follows || v->is_variant)
        text_addf(out, "Accepted.%s The kit's value is %s.",
                  v->follows ? " " IT_FOLLOWS : "", exact.text);
    else
        text_addf(out, "Right: %s.", exact.text);
    tutor_add_findings(v, out);
}

/* Anything but the symbols that every book has. */
static bool is_helping_symbol(const sheet_row *row)
{
    return row->entry.role == LINE_FORMULA && !row->entry.called &&
           !word_in_list(row->entry.name,
                         "Tr m alpha ac a b A B V ln_phi phi f aij");
}

void tutor_add_question(const task *t, const verdict *v, text *out)
{
    if (!v->ask)
        return;
    text_add(out, "What did you get for ");
    line_add_caption(out, t->walk->sheet, v->ask, NOTATION_UNICODE);
    if (search_is_asked_about(t->line, v->ask)) {
        text_add(out, " at your Psat");
    } else if (is_helping_symbol(v->ask->row)) {
        text_add(out, ", where ");
        row_add_equation(out, t->walk->sheet, v->ask->row, NOTATION_UNICODE);
    }
    text_add(out, "?");
}
