/* From a name or a formula in a lab to a line of a worksheet. The lab's own
 * lines are added to the sheet when they are first wanted. */
#include <ctype.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "formula/functions.h"
#include "formula/typed.h"
#include "lab/states.h"
#include "support/memory.h"
#include "support/names.h"
#include "support/number.h"

static state_line find_name(lab_states *c, lab_state *s, const char *name,
                            bool in_formula, failure *why);

static state_line find_line(lab_states *c, lab_state *s, const char *name,
                            failure *why);

static double value_at(state_line at)
{
    return sheet_value(at.state->walk.sheet, at.line);
}

/* A formula names rows, and a row may have several lines. And hints should call
 * a thing what the lab does: `full` or `mass`, where the book has m_t. */
static bool needs_stand_in(const lab_states *c, const sheet_line *line,
                           const char *name)
{
    return !line_is_custom(line) &&
           (line->row->count > 1 ||
            (dimension_is_beyond_molar(line->dimension) &&
             line->dimension != MOLAR_MASS) ||
            (lab_question_named(c->variant.lab, name) &&
             strcmp(line->name, name) != 0));
}

/* A line of another state is a given one here. */
static const sheet_line *bring(lab_states *c, lab_state *s, state_line from,
                               const char *name, failure *why)
{
    custom_line spec = custom_line_like(from.line, name);
    if (from.state == s)
        return needs_stand_in(c, from.line, name)
                   ? custom_line_add_alias(s->walk.sheet, from.line, name, why)
                   : from.line;
    for (size_t k = 0; k < c->handover_count; k++) {
        const handover *h = &c->handovers[k];
        if (h->from.line == from.line && h->to.state == s &&
            line_is_custom(h->to.line))
            return h->to.line;
    }
    const sheet_line *line =
        custom_line_add_value(s->walk.sheet, &spec, value_at(from), true, why);
    if (line)
        lab_states_hand_over(c, from, (state_line){s, line});
    return line;
}

static bool is_function(const char *name)
{
    static const char *const others[] = {"sqrt",  "cbrt", "exp", "ln", "log",
                                         "log10", "pow",  "pi",  "e"};
    for (size_t i = 0; i < COUNT_OF(others); i++)
        if (strcmp(name, others[i]) == 0)
            return true;
    return function_named(name) >= 0;
}

typedef struct reading {
    lab_states *states;
    lab_state *state;
    failure why;
} reading;

/* The parser has no dots in its names, so after.mass comes as after__mass. */
static int slot_of(const char *spelt, void *context)
{
    reading *r = context;
    const char *gap = strstr(spelt, "__");
    if (r->why.kind || is_function(spelt))
        return -1;
    char *name =
        gap ? text_format("%.*s.%s", (int)(gap - spelt), spelt, gap + 2)
            : memory_copy_string(spelt);
    state_line at = find_name(r->states, r->state, name, true, &r->why);
    const sheet_line *line =
        at.line ? bring(r->states, r->state, at, name, &r->why) : NULL;
    free(name);
    return line ? line->row->index : -1;
}

static state_line add_formula(lab_states *c, lab_state *s, custom_line spec,
                              const char *typed, const char *unit, failure *why)
{
    reading r = {.states = c, .state = s};
    formula *tree = memory_zeroed(1, sizeof *tree);
    text spelt = {0};
    for (const char *at = typed; *at; at++)
        if (*at == '.' && at > typed && isalpha((unsigned char)at[1]))
            text_add(&spelt, "__");
        else
            text_add_bytes(&spelt, at, 1);
    bool ok = expression_read(tree, text_string(&spelt),
                              &(vocabulary){slot_of, &r}, NULL, why);
    if (r.why.kind)
        *why = r.why;
    ok = ok && !r.why.kind &&
         formula_measure(s->walk.sheet, tree, unit, &spec, why);
    state_line at = {
        s,
        ok ? custom_line_add_formula(s->walk.sheet, &spec, tree, why) : NULL};
    if (at.line && !isfinite(value_at(at))) {
        failure_set(why, FAILURE_BAD_INPUT, "it has no value");
        at.line = NULL;
    }
    if (!at.line && !c->placed)
        failure_set(why, why->kind, "in `%.200s`: %s", typed, why->message);
    text_free(&spelt);
    free(tree);
    return at;
}

/* Whether the line is called just so, perhaps with its phase after that. */
static bool is_called(const sheet_line *line, const char *name)
{
    size_t length = strlen(name);
    return strncmp(line->name, name, length) == 0 &&
           strchr("_", line->name[length]);
}

static const sheet_line *books_line(sheet *s, const char *name)
{
    const sheet_line *line = sheet_find_by_own_name(s, name);
    return line && !line_is_custom(line) && is_called(line, name)
               ? line
               : sheet_constant_named(s, name);
}

static bool check_is_free(lab_state *s, const char *name, failure *why)
{
    return (!books_line(s->walk.sheet, name) && !is_function(name) &&
            strcmp(name, "fluid") != 0 && strcmp(name, "eos") != 0) ||
           failure_set(why, FAILURE_BAD_INPUT,
                       "`%s` could mean this, or the kit's own %s; choose "
                       "another name",
                       name, name);
}

static state_line already_added(lab_state *s, const char *name)
{
    const sheet *sh = s->walk.sheet;
    for (const sheet_line *line = sh->lines; line < sh->lines + sh->count;
         line++)
        if (line_is_custom(line) && strcmp(line->name, name) == 0)
            return (state_line){s, line};
    return (state_line){s, NULL};
}

static state_line add_variable(lab_states *c, const lab_variable *v,
                               failure *why)
{
    state_line at = {c->given, NULL};
    custom_line spec = {.name = v->name};
    char *value = variant_variable(&c->variant, v);
    double si;
    if (lab_name_is_fraction(value)) {
        char *fraction = value;
        value = lab_name_fraction(c, c->given, fraction, why);
        free(fraction);
    }
    if (value && literal_read(value, &spec, &si))
        at.line =
            custom_line_add_value(c->given->walk.sheet, &spec, si, true, why);
    else if (value)
        at = add_formula(c, c->given, spec, value, NULL, why);
    free(value);
    return at;
}

static state_line variable_line(lab_states *c, const lab_variable *v,
                                failure *why)
{
    state_line at = already_added(c->given, v->name);
    if (at.line)
        return at;
    if (lab_states_enter(c, why) && check_is_free(c->given, v->name, why))
        at = add_variable(c, v, why);
    lab_states_leave(c, at.line != NULL, v->line, why);
    return at;
}

/* A question may have the name of one of the kit's lines, so long as nothing
 * refers to it by that. Its own line is then called by its number. */
static state_line key_in(lab_states *c, lab_state *s, const question *q,
                         failure *why)
{
    char numbered[LONGEST_OWN_NAME + 1];
    double si;
    if (q->quantity)
        return find_line(c, s, q->quantity, why);
    snprintf(numbered, sizeof numbered, "answer_%d",
             (uint8_t)(q - c->variant.lab->questions + 1));
    custom_line spec = {
        .name = check_is_free(s, q->name, &(failure){0}) ? q->name : numbered};
    state_line at = already_added(s, spec.name);
    if (at.line)
        return at;
    if (q->formula)
        return add_formula(c, s, spec, q->formula, q->unit, why);
    if (q->answer && literal_read(q->answer, &spec, &si))
        at.line = custom_line_add_value(s->walk.sheet, &spec, si, false, why);
    else
        failure_set(why, FAILURE_BAD_INPUT,
                    "the answer to `%s` is not a number with a known unit",
                    q->name);
    return at;
}

state_line lab_name_key(lab_states *c, const question *q, failure *why)
{
    lab_state *s =
        lab_states_enter(c, why) ? lab_states_of_question(c, q, why) : NULL;
    state_line at = s ? key_in(c, s, q, why) : (state_line){0};
    lab_states_leave(c, at.line != NULL, q->line, why);
    return at;
}

/* What a name might mean besides the line that it finds; or NULL. A single
 * letter in the wrong case is as a rule some other quantity. */
static const char *doubt_about(const char *name, const sheet_line *line)
{
    static const char *const doubts[][2] = {
        {"M", "`molar_mass`, or Soave's `m`"},
        {"H", "`enthalpy`, the departure `H_dep`, or that over RT, `h`"},
        {"S", "`entropy`, the departure `S_dep`, or that over R, `s`"},
        {"beta", "the vapour fraction, `quality`, or Smith's β, which is `B`"}};
    if (line && is_called(line, name))
        return NULL;
    for (size_t i = 0; i < COUNT_OF(doubts); i++)
        if (strcmp(name, doubts[i][0]) == 0)
            return doubts[i][1];
    return line && !name[1] && !strchr("tpvzk", *name)
               ? "something other than the line with that letter in the other "
                 "case; write the name as `eoslab steps --csv` has it"
               : NULL;
}

static void suggest_own(const lab_states *c, const char *name, failure *why)
{
    const lab *l = c->variant.lab;
    suggestion guess = {.typed = name};
    for (size_t i = 0; i < l->variable_count; i++)
        suggestion_offer(&guess, l->variables[i].name);
    if (guess.best)
        failure_set(why, why->kind, "%s. Or did you mean your own `%s`?",
                    why->message, guess.best);
}

static state_line find_in_book(lab_states *c, lab_state *s, const char *name,
                               failure *why)
{
    const sheet_line *line = sheet_constant_named(s->walk.sheet, name);
    if (line)
        return (state_line){s, line};
    line = sheet_require(s->walk.sheet, name, why);
    if (line &&
        line_is_custom(line)) { /* or it would depend on what came first */
        failure_set(why, FAILURE_BAD_INPUT,
                    "`%s` could mean your own `%s`; write it just so", name,
                    line->name);
        return (state_line){0};
    }
    if (doubt_about(name, line)) {
        failure_set(why, FAILURE_BAD_INPUT, "`%s` could mean %s", name,
                    doubt_about(name, line));
        return (state_line){0};
    }
    if (!line)
        suggest_own(c, name, why);
    return (state_line){s, line};
}

/* A question may be named after a line that it does not ask for. In text the
 * line is meant, as it always was; in a formula that is in doubt. */
static state_line find_question(lab_states *c, lab_state *s, const question *q,
                                bool in_formula, failure *why)
{
    if (!q->quantity)
        return check_is_free(s, q->name, why) ? lab_name_key(c, q, why)
                                              : (state_line){0};
    if (strcmp(q->quantity, q->name) == 0)
        return find_in_book(c, s, q->name, why);
    const sheet_line *here =
        in_formula ? books_line(s->walk.sheet, q->name)
                   : sheet_find_by_own_name(s->walk.sheet, q->name);
    if (here && !line_is_custom(here) && !in_formula)
        return find_in_book(c, s, q->name, why);
    state_line key = lab_name_key(c, q, why);
    if (here && key.line && !line_is_custom(here) && here != key.line) {
        failure_set(why, FAILURE_BAD_INPUT,
                    "`%s` could mean that question's answer, or the line of "
                    "that name here; rename the question",
                    q->name);
        key.line = NULL;
    }
    return key;
}

/* Any name but a question's. */
static state_line find_line(lab_states *c, lab_state *s, const char *name,
                            failure *why)
{
    const lab_variable *v =
        lab_variable_named(c->variant.lab, c->variant.section, name);
    const char *dot = strchr(name, '.');
    if (v)
        return check_is_free(s, name, why) ? variable_line(c, v, why)
                                           : (state_line){0};
    if (dot) {
        char *state = text_format("%.*s", (int)(dot - name), name);
        s = lab_states_named(c, state, why);
        free(state);
    }
    return s ? find_in_book(c, s, dot ? dot + 1 : name, why) : (state_line){0};
}

static state_line find_name(lab_states *c, lab_state *s, const char *name,
                            bool in_formula, failure *why)
{
    const question *q = lab_question_named(c->variant.lab, name);
    return q && !q->choice_count ? find_question(c, s, q, in_formula, why)
                                 : find_line(c, s, name, why);
}

/* A name may have spaces or hyphens for its underscores. But `V - v` is a
 * formula, if it can be, before it is another name for V_vapour. */
state_line lab_name_find(lab_states *c, lab_state *s, const char *expression,
                         failure *why)
{
    bool is_one_word = !strpbrk(expression, "+-*/^()−×÷ ");
    bool may_be_name = !strpbrk(expression, "+*/^()");
    if (is_one_word ||
        (may_be_name && sheet_find_by_own_name(s->walk.sheet, expression)))
        return find_name(c, s, expression, false, why);
    state_line at =
        add_formula(c, s, (custom_line){.name = "", .is_minor = true},
                    expression, NULL, why);
    if (!at.line && may_be_name && sheet_find(s->walk.sheet, expression))
        return find_name(c, s, expression, false, why);
    return at;
}

static const char *after_fraction(const char *value, double *fraction)
{
    numeral n;
    if (!numeral_read(value, MARK_POINT, &n) || strncmp(n.end, " of ", 4) != 0)
        return NULL;
    *fraction = n.value;
    return n.end + 4 + strspn(n.end + 4, " ");
}

bool lab_name_is_fraction(const char *value)
{
    return after_fraction(value, &(double){0}) != NULL;
}

char *lab_name_fraction(lab_states *c, lab_state *s, const char *value,
                        failure *why)
{
    double fraction = 0;
    state_line whole =
        lab_name_find(c, s, after_fraction(value, &fraction), why);
    if (!whole.line)
        return NULL;
    composed_unit u = line_unit(whole.line);
    double shown_as = fraction * value_at(whole) / u.scale - u.offset;
    return text_format("%s%s%s", number_rounded(shown_as, 4).digits,
                       *u.name ? " " : "", u.name);
}
