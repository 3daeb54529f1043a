#include "tutor/diagnose.h"

#include <ctype.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "slips.h"
#include "support/memory.h"
#include "tutor/search_fault.h"

/* Relative: two routes to one value differ by no more. */
#define SAME_VALUE 1e-9
/* Relative: as near as R = 8.314 is to its true value. */
#define ONE_ACCOUNT 2e-4
/* The longest odds against the likeliest slip at which another is named first;
 * is named after it, if it is well known, a unit, or neither; or has its line
 * suspected. */
#define ODDS_TO_LEAD 4
#define ODDS_IF_WELL_KNOWN 4.5
#define ODDS_IF_UNIT 3
#define ODDS_IF_UNLISTED 2.2
#define ODDS_TO_SUSPECT 8
/* In ln: units as close as atm and bar. */
#define SIMILAR_UNITS 0.1
/* Relative: what round constants may add to a value in another unit; and what R
 * = 8.314 alone does. */
#define NEARLY_RIGHT_IN_UNIT 1.5e-4
#define SURELY_RIGHT_IN_UNIT 6e-5
/* A slip must do so many tolerances before a right value rules it out. */
#define TOLERANCES_TO_SPOIL 3

static bool is_ideal_gas(const suspect *s)
{
    return s->slip->key == SLIP_IDEAL_GAS;
}

/* Whether it tells the student anything that the first does not. Two rules
 * may make one formula, but a wrong unit does explain a power of ten. */
static bool adds_to(const suspect *s, const suspect *first)
{
    bool same_line = s->slip->edits->row == first->slip->edits->row;
    if (is_ideal_gas(first) || s->slip->words == first->slip->words)
        return false;
    if (s->slip->well_known)
        return s->likelihood > first->likelihood / ODDS_IF_WELL_KNOWN;
    if (same_line && fabs(s->si - first->si) <= SAME_VALUE * fabs(s->si))
        return first->slip->key == SLIP_PEN && s->slip->key == SLIP_UNIT &&
               s->likelihood > first->likelihood / ODDS_IF_UNIT;
    return s->likelihood > first->likelihood / ODDS_IF_UNLISTED;
}

/* A well-known slip is named beside its equals; of the rest, two will do. */
size_t diagnose_suspects(slip_odds *e, const answer *c,
                         const suspect *named[MOST_CAUSES])
{
    size_t fitting = slip_odds_weigh(e, c), count = 0;
    for (const suspect *s = e->suspects; s < e->suspects + fitting; s++) {
        size_t most = s->slip->well_known ? MOST_CAUSES : 2;
        bool wanted = count < most;
        if (count == 0)
            wanted = s->convinces &&
                     s->likelihood > e->suspects->likelihood / ODDS_TO_LEAD;
        for (size_t k = 0; k < count; k++)
            wanted = wanted && adds_to(s, named[k]);
        if (wanted)
            named[count++] = s;
    }
    return count;
}

void verdict_add_cause(verdict *v, slip_key key, const char *phrase)
{
    if (v->cause_count == MOST_CAUSES)
        return;
    v->causes[v->cause_count].key = key;
    text_put(v->causes[v->cause_count++].phrase, sizeof v->causes->phrase,
             phrase);
}

static void add_causes(const sheet *s, const suspect *const *named,
                       size_t count, verdict *v)
{
    for (size_t k = 0; k < count; k++) {
        text phrase = {0};
        slip_add_phrase(&phrase, s, named[k]->slip);
        verdict_add_cause(v, named[k]->slip->key, phrase.bytes);
        text_free(&phrase);
    }
}

static void name_cause(const sheet *s, const slip *which, text *out)
{
    text phrase = {0}, worked = {0};
    slip_add_phrase(&phrase, s, which);
    if (slip_phrase_names_line(which))
        phrase.bytes[0] = (char)toupper((unsigned char)phrase.bytes[0]);
    text_addf(out, "%s%s",
              which->well_known ? "This is what you get with " : "",
              phrase.bytes);
    if (slip_add_working(&worked, s, which))
        text_addf(out, strpbrk(phrase.bytes, ":;.") ? " (%s)" : ": %s",
                  worked.bytes);
    text_add(out, ".");
    text_free(&phrase);
    text_free(&worked);
}

/* Slips that give the very same value make the same formula, and so are one
 * fault, told in two ways. Two miscopied numbers agree only by chance. */
static bool are_one_account(const suspect *const *named, size_t count)
{
    const slip *first = named[0]->slip;
    for (size_t k = 1; k < count; k++) {
        const slip *other = named[k]->slip;
        if (fabs(named[k]->si - named[0]->si) >
                ONE_ACCOUNT * fabs(named[0]->si) ||
            (other->is_miscopy && first->is_miscopy && other->at != first->at))
            return false;
    }
    return true;
}

/* Of such, the one furthest down assumes least about the lines above it. */
static const suspect *nearest_of(const suspect *const *named, size_t count)
{
    const suspect *nearest = named[0];
    for (size_t k = 1; k < count && named[0]->slip->key != SLIP_PEN; k++)
        if (named[k]->slip->well_known == named[0]->slip->well_known &&
            named[k]->slip->edits->row->index >
                nearest->slip->edits->row->index)
            nearest = named[k];
    return nearest;
}

static void tell_of_rivals(const sheet *s, verdict *v)
{
    verdict_remark(v,
                   "More than one slip would give this value, so I name none.");
    if (v->at_count == 1)
        verdict_remark(v,
                       "They are all in the line for %s. Type your sum for it, "
                       "and I can tell which.",
                       line_caption(s, v->at[0]).text);
}

/* A value that is right, but in another unit than the one it was read in. True
 * if it is so to the last figure. */
static bool blame_unit(sheet *s, const answer *c, text *out)
{
    size_t count;
    const unit *all = unit_list(&count), *read_in = c->value.unit;
    for (const unit *u = all; u < all + count; u++) {
        if (u->dimension != c->line->dimension ||
            (u->dimension == PRESSURE && u->offset != 0))
            continue;
        answer other = *c;
        other.value = (quantity){
            unit_to_si(u, unit_from_si(read_in, c->value.si)), u, false};
        double miss = fabs(other.value.si - sheet_value(s, c->line));
        /* Three figures cannot tell atm for bar from a small slip. */
        bool is_near = fabs(log(other.value.si / c->value.si)) < SIMILAR_UNITS;
        if (!(is_near && c->figures && c->figures <= 3) &&
            answer_is_right(s, &other) &&
            miss < answer_resolution(&other) +
                       NEARLY_RIGHT_IN_UNIT * fabs(other.value.si)) {
            text_addf(out,
                      "the number is right in %s, but it was read as %s; type "
                      "the unit after it.",
                      *u->name ? u->name : "plain numbers",
                      *read_in->name ? read_in->name : "a plain number");
            return miss < answer_resolution(&other) +
                              SURELY_RIGHT_IN_UNIT * fabs(other.value.si);
        }
    }
    return false;
}

/* No one number belongs to these two faults, so they are only suggested. */
static void blame_early_dome(const task *t, const answer *c, verdict *v,
                             text *out)
{
    bool is_pressure = strcmp(c->line->name, "Pc_model") == 0;
    if (t->before_saturation || out->length ||
        (!is_pressure && strcmp(c->line->name, "Tc_model") != 0) ||
        !slip_closes_early(&t->walk->sheet->problem->system, is_pressure,
                           c->value.si))
        return;
    verdict_add_cause(v, SLIP_SAME_ROOT,
                      "both phases given " SAME_ROOT_MATCHES);
    verdict_add_cause(
        v, SLIP_SPLINE,
        "the top of the dome drawn by a spline, not by matching μ");
    text_addf(out,
              "It is too low. If it comes from a dome that closed early, look "
              "for %s; or %s.",
              v->causes[0].phrase, v->causes[1].phrase);
}

/* How far the line could move with Tc, Pc and ω from another table. */
static double table_spread(sheet *s, const sheet_line *line)
{
    static const struct {
        const char *symbol;
        double ratio, shift;
    } doubts[] = /* about what handbooks differ by */ {
        {"T_c", 1.001, 0}, {"P_c", 1.008, 0}, {"\\omega", 1, 0.004}};
    double spread = 0;
    for (size_t k = 0; k < COUNT_OF(doubts); k++) {
        const sheet_row *row = sheet_row_of(s, doubts[k].symbol);
        if (!row)
            continue;
        attempt *a = attempt_open(s);
        attempt_keep_phases(a, true);
        for (const sheet_line *c = row_first_line(row);
             c < &s->lines[row->first + row->count]; c++)
            attempt_give(a, c,
                         sheet_value(s, c) * doubts[k].ratio + doubts[k].shift);
        spread += fmax(0, fabs(attempt_value(a, line) - sheet_value(s, line)));
        attempt_close(a);
    }
    return spread;
}

static void add_suspect_line(verdict *v, const sheet_line *line)
{
    size_t k = 0;
    while (k < v->at_count && v->at[k] < line)
        k++;
    if ((k < v->at_count && v->at[k] == line) ||
        v->at_count == MOST_SUSPECT_LINES)
        return;
    memmove((void *)&v->at[k + 1], (void *)&v->at[k],
            (v->at_count++ - k) * sizeof(sheet_line *));
    v->at[k] = line;
}

/* The first named line that the suspect's slip changes. */
static const sheet_line *line_of_slip(slip_odds *e, const suspect *s,
                                      const bool *upstream)
{
    sheet *worksheet = e->sheet;
    attempt *a = e->attempts[0];
    slip_odds_attempt(e, &(suspect){.slip = s->slip, .circle = UPSTREAM});
    for (const sheet_line *line = worksheet->lines; line < e->line; line++) {
        if (!upstream[line_index(worksheet, line)] || !*line->name ||
            line->given)
            continue;
        double right = sheet_value(worksheet, line);
        if (!isnan(right) &&
            !(fabs(attempt_value(a, line) - right) <= SAME_VALUE * fabs(right)))
            return line;
    }
    /* It may be in a line that is worked again on the way to this one. */
    const sheet_line *first = row_first_line(s->slip->edits->row);
    return *first->name && !first->given &&
                   !upstream[line_index(worksheet, first)]
               ? first
               : e->line;
}

/* Whether the slip would have spoilt a value that the student has right. An
 * unlisted one must also give those that they have wrong. */
static bool is_contradicted(slip_odds *e, const suspect *s, const dialogue *q,
                            const bool *upstream)
{
    for (const answer *c = q->own->of; c < q->own->of + q->own->count; c++) {
        if (c->line == e->line || !upstream[line_index(e->sheet, c->line)] ||
            isnan(c->value.si) || !line_is_on_the_way(c->line, e->line))
            continue;
        bool is_right = answer_is_right(e->sheet, c);
        suspect alone = *s;
        alone.with_own = s->with_own && !is_right;
        if (c->is_rounded)
            continue;
        if ((is_right || s->circle != WELL_KNOWN) &&
            !answer_fits(e->sheet, c,
                         attempt_value(slip_odds_attempt(e, &alone), c->line),
                         (is_right ? TOLERANCES_TO_SPOIL : 1) *
                             USUAL_TOLERANCE))
            return true;
    }
    return false;
}

/* Taking one line for another can be done after both were worked rightly. */
static bool is_mix_up(const slip *which)
{
    const formula *tree = which->edits->tree;
    return which->well_known && which->count == 1 &&
           tree->node[tree->root].kind == NODE_SYMBOL;
}

/* Drops the suspects that the student's other values speak against. */
static void drop_cleared(slip_odds *e, const dialogue *q, const bool *upstream)
{
    size_t fitting = q->own && q->own->count ? slip_odds_weigh(e, q->wrong) : 0,
           kept = 0;
    for (size_t k = 0; k < e->count; k++)
        if (k >= fitting || is_mix_up(e->suspects[k].slip) ||
            (!is_contradicted(e, &e->suspects[k], q, upstream) &&
             (e->suspects[k].with_own ||
              !q->cleared[line_index(
                  e->sheet, line_of_slip(e, &e->suspects[k], upstream))])))
            e->suspects[kept++] = e->suspects[k];
    e->count = kept;
}

static bool is_rival(const suspect *s, const suspect *best)
{
    if (is_ideal_gas(best))
        return false;
    return s->likelihood > best->likelihood / ODDS_TO_SUSPECT ||
           (!best->slip->well_known &&
            fabs(s->si - best->si) <= SAME_VALUE * fabs(best->si));
}

/* Slips in other lines may give the very same value, or fit nearly as well. */
static void locate_causes(slip_odds *e, const suspect *best,
                          const bool *upstream, verdict *v)
{
    for (const suspect *s = e->suspects;
         s < e->suspects + e->count && s->likelihood > 0; s++)
        if (s == best || is_rival(s, best))
            add_suspect_line(v, line_of_slip(e, s, upstream));
}

/* An unlisted slip far up is one of a thousand. The last line that it may be in
 * confirms or clears them all at once. */
static void ask_for_last_suspect(const answer *c, const answer_set *own,
                                 verdict *v)
{
    for (size_t k = 0; k < v->at_count && v->at[k] != c->line; k++)
        if (!answer_set_find(own, v->at[k]) &&
            line_can_be_asked(v->at[k], c->line))
            v->ask = v->at[k];
}

/* Returns whether a slip was found that fits to the last figure. One that fits
 * less well is named too, but the questions go on. */
static bool investigate(const task *t, const answer *c, const answer_set *own,
                        const answer *later, verdict *v)
{
    sheet *s = t->walk->sheet;
    const suspect *named[MOST_CAUSES];
    bool *upstream = sheet_upstream(c->line);
    text mistake = {0};
    dialogue q;
    slip_odds e;
    dialogue_open(&q, s, c, own, later);
    /* If an earlier value is wrong, what lies above it is sought from there. */
    bool looks_far =
        t->depth == TRACE_IT && dialogue_chief_wrong(s, c, own) == c;
    slip_odds_gather(&e, s, c->line, own, looks_far ? UPSTREAM : IN_THIS_LINE);
    e.spread = t->constants_given ? 0 : table_spread(s, c->line);
    drop_cleared(&e, &q, upstream);

    size_t count = diagnose_suspects(&e, c, named);
    text unit = {0};
    bool is_unit = blame_unit(s, c, &unit);
    bool sure = is_unit || (count && !named[0]->is_loose);
    add_causes(s, named, count, v);
    if (count && are_one_account(named, count))
        name_cause(s, nearest_of(named, count)->slip, &mistake);
    if (mistake.length && count > 1 && named[0]->slip->key == SLIP_PEN &&
        (named[1]->slip->key == SLIP_UNIT || named[1]->slip->well_known))
        text_add_sentence(&mistake,
                          named[1]->slip->well_known ? "That happens with %s."
                                                     : "That happens when, %s.",
                          v->causes[1].phrase);
    if (unit.length)
        text_add_sentence(&mistake, "%s%s",
                          mistake.length ? "In other words, t" : "T",
                          unit.bytes + 1);
    text_free(&unit);
    blame_early_dome(t, c, v, &mistake);
    text_put(v->mistake, sizeof v->mistake, text_string(&mistake));

    if (sure && count)
        locate_causes(&e, named[0], upstream, v);
    else /* a wrong unit is in the last line; anything else may be in any */
        for (size_t k = sure ? q.count - 1 : 0; k < q.count; k++)
            add_suspect_line(v, q.open[k]);
    v->ask =
        sure ? dialogue_question(&q, v->at, v->at_count) : dialogue_next(&q);
    if (mistake.length && v->ask && v->at_count > 1)
        verdict_remark(v, "The same can come of a slip in another line.");
    if (!mistake.length && sure)
        tell_of_rivals(s, v);
    else if (!mistake.length)
        diagnose_unnamed(&q, &e, v);
    if (is_unit)
        v->ask = NULL;
    else if (sure && count && named[0]->circle == UPSTREAM)
        ask_for_last_suspect(c, own, v);
    text_free(&mistake);
    slip_odds_free(&e);
    dialogue_close(&q);
    free(upstream);
    return sure;
}

/* A value that does not follow from the student's earlier ones may have a slip
 * of its own. Failing that, the error comes from an earlier one. */
void diagnose_answer(const task *t, const answer *c, const answer_set *own,
                     bool follows, verdict *v)
{
    sheet *s = t->walk->sheet;
    const answer *first = dialogue_first_wrong(s, c, own),
                 *chief = dialogue_chief_wrong(s, c, own);
    bool sure = !follows && (search_fault_name(c, own, v) ||
                             investigate(t, c, own, NULL, v));
    if (t->depth != TRACE_IT)
        return;
    chief = follows && chief == c ? first : chief;
    if (!sure && chief != c) {
        *v = (verdict){.correct = v->correct,
                       .follows = v->follows,
                       .is_carried = follows};
        snprintf(v->earlier, sizeof v->earlier, "Your %s is wrong%s.",
                 line_caption(s, chief->line).text,
                 follows ? "" : " already, so start there");
        investigate(t, chief, own, c, v);
    }
    if (first != c && (sure || first != chief))
        verdict_remark(v, "Your %s is wrong too.",
                       line_caption(s, first->line).text);
}
