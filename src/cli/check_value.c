/* eoslab check QUANTITY VALUE */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "cli/commands.h"
#include "cli/output.h"
#include "cli/tutoring.h"
#include "problem/parse.h"
#include "sheet/line_unit.h"
#include "sheet/presence.h"
#include "support/display.h"
#include "support/memory.h"
#include "support/names.h"
#include "tutor/derivation.h"
#include "tutor/diagnose.h"
#include "tutor/hint.h"
#include "tutor/reading.h"

/* A T or P that nobody gave is NaN, unless the whole problem is the example. */
static double if_given(const problem *p, double value, bool is_lacking)
{
    return is_lacking && !problem_is_example(p) ? NAN : value;
}

/* A formula may be checked where its line has no value that was asked about. */
static double if_stated(const task *t, double value)
{
    const problem *p = t->walk->sheet->problem;
    bool rests_on_example =
        (problem_lacks_T(p) && line_depends_on_T(t->line)) ||
        (problem_lacks_P(p) && line_depends_on_P(t->line));
    return if_given(p, value, rests_on_example);
}

static double expected_of(const task *t, const verdict *v)
{
    return v->states_tried ? if_stated(t, task_value(t)) : task_value(t);
}

static void print_heading(const problem *p)
{
    problem *stated = memory_resize(NULL, 1, sizeof *stated);
    *stated = *p;
    if (!problem_is_example(p))
        problem_forget_example(stated);
    print_problem(stated);
    free(stated);
}

/* All that the tutor has to say besides the mistake; NULL if nothing. */
static char *remark_of(const task *t, const verdict *v)
{
    text words = {0};
    verdict rest = *v;
    *rest.mistake = '\0';
    text_add(&words, v->follows ? IT_FOLLOWS : "");
    tutor_add_findings(&rest, &words);
    text_add(&words, words.length && v->ask ? " " : "");
    tutor_add_question(t, v, &words);
    if (!words.length)
        text_free(&words);
    return words.bytes;
}

static void print_as_json(const problem *p, const task *t, double si,
                          const verdict *v, const char *remark)
{
    json_t *keys = json_array(), *at = json_array();
    for (size_t i = 0; i < v->cause_count; i++)
        json_array_append_new(keys,
                              json_string(slip_key_word(v->causes[i].key)));
    for (size_t i = 0; i < v->at_count; i++)
        json_array_append_new(at, json_string(v->at[i]->name));
    print_json(
        json_pack(
            "{s:b, s:s, s:o, s:o, s:o, s:o, s:b, s:s, s:o, s:o, s:o, s:o, s:o}",
            "correct", v->correct, "verdict", verdict_word(v), "expected",
            json_number(expected_of(t, v)), "mistake",
            json_text(*v->mistake ? v->mistake : NULL), "causes", keys,
            "remark", json_text(remark), "follows", v->follows, "quantity",
            t->line->name, "value", json_number(si), "T",
            json_number(if_given(p, p->T, problem_lacks_T(p))), "P",
            json_number(if_given(p, p->P, problem_lacks_P(p))), "at", at, "ask",
            json_text(v->ask ? v->ask->name : NULL)),
        "\n");
}

static void print_as_csv(const task *t, double si, const verdict *v,
                         const char *remark)
{
    cells row = {0};
    text at = {0};
    for (size_t i = 0; i < v->at_count; i++)
        text_addf(&at, "%s%s", i ? " " : "", v->at[i]->name);
    cells_text(&row, "quantity", t->line->name);
    cells_number(&row, "value", si);
    cells_text(&row, "correct", v->correct ? "true" : "false");
    cells_number(&row, "expected", expected_of(t, v));
    cells_text(&row, "mistake", v->mistake);
    cells_text(&row, "remark", remark);
    cells_text(&row, "at", text_string(&at));
    cells_text(&row, "ask", v->ask ? v->ask->name : NULL);
    cells_text(&row, "verdict", verdict_word(v));
    print_row(&row, true);
    text_free(&at);
}

static void print_verdict(const request *r, const task *t, double si,
                          const char *as_read, const verdict *v)
{
    char *remark = remark_of(t, v);
    text explanation = {0};
    if (r->format == FORMAT_JSON) {
        print_as_json(&r->problem, t, si, v, remark);
    } else if (r->format == FORMAT_CSV) {
        print_as_csv(t, si, v, remark);
    } else {
        print_heading(&r->problem);
        print_text("Your %s = %s\n", t->line->name, as_read);
        tutor_explain(t, v, &explanation);
        print_wrapped(explanation.bytes, "");
        print_next_step(t, v, "add --hint 1");
    }
    text_free(&explanation);
    free(remark);
}

static void print_hints(const task *t, size_t count)
{
    hints all = {.task = t};
    for (size_t stage = 0; stage < count && stage < hints_count(&all);
         stage++) {
        text hint = {0};
        hints_add(&all, stage, &hint);
        print_wrapped(hint.bytes, "");
        text_free(&hint);
    }
}

static bool is_right_in(const problem *other, const char *name,
                        const char *typed)
{
    sheet *s = sheet_open(other);
    const sheet_line *line = tutor_which_line(s, name, typed, &(failure){0});
    bool right = tutor_distance(s, line, typed) == 0;
    sheet_close(s);
    return right;
}

static bool is_right_with(const request *r, device d, const char *typed)
{
    problem *other = memory_resize(NULL, 1, sizeof *other);
    *other = r->problem;
    other->given.has_device = true;
    other->given.device = d;
    bool right = is_right_in(other, r->words[0], typed);
    free(other);
    return right;
}

static bool is_right_with_cp(const request *r, const char *cp,
                             const char *typed)
{
    problem *other = memory_zeroed(1, sizeof *other);
    problem_inputs inputs = request_inputs(r);
    inputs.cp = cp;
    bool right =
        problem_parse(&inputs, &r->fluids, other, NULL, &(failure){0}) &&
        problem_settle(other, &(failure){0}) &&
        is_right_in(other, r->words[0], typed);
    free(other);
    return right;
}

/* Problems often give a simple gas a constant Cp, and books differ in where H
 * and S count from. */
static void remark_on_heat(const request *r, const task *t, const char *typed,
                           verdict *v)
{
    static const char *const simple[] = {"2.5*R", "3.5*R", "4*R", "4.5*R"};
    if (v->correct || v->is_close || *v->mistake ||
        !line_depends_on_Cp(t->line))
        return;
    for (size_t k = 0; !r->value[OPT_CP] && k < COUNT_OF(simple); k++) {
        if (!is_right_with_cp(r, simple[k], typed))
            continue;
        *v = (verdict){0};
        verdict_remark(v,
                       "But it is right if the ideal gas has Cp = %s. If the "
                       "problem says so, add --cp \"%s\".",
                       simple[k], simple[k]);
        return;
    }
    if (!r->value[OPT_CP])
        verdict_remark(
            v, "It depends on the ideal gas's Cp; give yours with --cp.");
    if (line_depends_on_reference(t->line))
        verdict_remark(v,
                       "My H and S are 0 for the ideal gas at %s, and another "
                       "reference state would shift them.",
                       problem_show_reference().text);
}

/* A value that answers another reading of the problem is no slip. */
static void remark_on_reading(const request *r, const task *t,
                              const char *typed, verdict *v)
{
    const problem *p = &r->problem;
    if (strstr(t->line->name, "_one_phase"))
        verdict_remark(v,
                       "%s what the equation says of one phase. At equilibrium "
                       "there are two, at %s and %s.",
                       v->correct ? "That is" : "I took it for",
                       show_quantity(p->T, TEMPERATURE).text,
                       show_quantity(p->P, PRESSURE).text);
    bool is_ideal_gas = v->cause_count && v->causes->key == SLIP_IDEAL_GAS;
    if (v->correct || v->is_close || is_ideal_gas || p->given.has_device ||
        strcmp(t->line->row->entry.table, "process") != 0)
        return;
    for (device d = 0; d < DEVICE_COUNT; d++) {
        if (d == problem_device(p) || !is_right_with(r, d, typed))
            continue;
        *v = (verdict){0};
        snprintf(v->remark, sizeof v->remark,
                 "But it is right for another process. If the problem is about "
                 "%s, add --device %s.",
                 d == DEVICE_NONE    ? "a change at constant T"
                 : d == DEVICE_VALVE ? "a valve, which keeps H"
                 : d == DEVICE_PISTON
                     ? "a closed cylinder with no heat"
                     : "a compressor or turbine, which keeps S",
                 device_name(d));
        return;
    }
}

static bool check(const request *r, const task *t, const reading *read,
                  const char *typed, failure *why)
{
    answer_set own = {0};
    answer c;
    verdict v = {.correct = true};
    long stages = 0;
    if (!request_count(r, OPT_HINT, 1, 99, &stages, why) ||
        !request_given_values(r, t, &own, why))
        return false;
    if (stages && r->format != FORMAT_TEXT && r->word_count == 1)
        return failure_set(why, FAILURE_BAD_INPUT,
                           "hints are plain text; leave out --json and --csv");
    if (r->word_count == 1 && !stages)
        return failure_set(why, FAILURE_BAD_INPUT,
                           "give your value after %s, or ask for --hint 1",
                           r->words[0]);
    if (r->word_count > 1) {
        if (!tutor_mark_typed(t, typed, &own, &c, &v, why))
            return false;
        print_bare_value_note(&c.value);
        remark_on_heat(r, t, typed, &v);
        remark_on_reading(r, t, typed, &v);
        if (reading_remark(read))
            verdict_remark(&v, "%s", reading_remark(read));
        if (!v.correct && !v.is_close && problem_is_example(&r->problem) &&
            (line_depends_on_T(t->line) || line_depends_on_P(t->line)))
            verdict_remark(
                &v,
                "This is at the example's T and P; give yours with -T and -P.");
        print_verdict(r, t, c.value.si, line_show(t->line, c.value.si).text,
                      &v);
    }
    print_hints(t, r->format == FORMAT_TEXT ? (size_t)stages : 0);
    return v.correct || failure_set(why, FAILURE_NO_ANSWER, "%s", "");
}

/* A valve does no work, so whoever asks for it means a machine. */
static void take_hint_from(const char *name, problem *p)
{
    givens *s = &p->given;
    if (names_match(name, "work") && !s->has_device && givens_has_process(s) &&
        problem_device(p) == DEVICE_VALVE) {
        s->has_device = true;
        s->device = givens_says_how_much(s) ? DEVICE_PISTON : DEVICE_COMPRESSOR;
    }
}

static bool check_reading(request *r, reading *read, const char *typed,
                          failure *why)
{
    task t = {.walk = &read->walk,
              .line = read->line,
              .tolerance = USUAL_TOLERANCE,
              .constants_given = (r->value[OPT_TC] && r->value[OPT_PC]) ||
                                 (r->value[OPT_A] && r->value[OPT_B])};
    request_note_solution(r, read->walk.sheet);
    return check(r, &t, read, typed, why);
}

static bool check_formula(const request *r, const task *t, const char *typed,
                          failure *why)
{
    answer c;
    verdict v;
    long stages = 0;
    if (r->value[OPT_GIVEN])
        return failure_set(why, FAILURE_BAD_INPUT,
                           "a formula is tried with the right values, at "
                           "several states; leave out --given");
    if (!request_count(r, OPT_HINT, 1, 99, &stages, why) ||
        !derivation_mark(t, typed, &c, &v, why))
        return false;
    print_verdict(r, t, if_stated(t, c.value.si), typed, &v);
    print_hints(t, r->format == FORMAT_TEXT ? (size_t)stages : 0);
    return v.correct || failure_set(why, FAILURE_NO_ANSWER, "%s", "");
}

static bool check_value(request *r, const char *typed, failure *why)
{
    reading *read =
        reading_open(&r->problem, r->words[0], typed, show_notation(), why);
    bool ok = read && check_reading(r, read, typed, why);
    reading_close(read);
    return ok;
}

bool command_check_value(request *r, failure *why)
{
    if (!problem_settle(&r->problem, why))
        return false;
    char *typed = request_words(r, 1);
    take_hint_from(r->words[0], &r->problem);
    walk w;
    walk_open(&w, &r->problem, show_notation());
    task t = {.walk = &w,
              .line = symbolic_line_named(w.sheet, r->words[0]),
              .tolerance = USUAL_TOLERANCE};
    bool ok = t.line && *typed && derivation_is_meant(&t, typed)
                  ? check_formula(r, &t, typed, why)
                  : check_value(r, typed, why);
    walk_close(&w);
    free(typed);
    return ok;
}
