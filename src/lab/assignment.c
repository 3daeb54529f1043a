#include "lab/assignment.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "fluids/user_table.h"
#include "sheet/spellings.h"
#include "support/memory.h"
#include "support/names.h"
#include "support/number.h"
#include "tutor/answer_text.h"

static bool check_shown_lines(const assignment_question *q, failure *why)
{
    const char *shows = q->question->shows;
    char *list = memory_copy_string(shows ? shows : ""), *rest = NULL;
    bool ok = true;
    for (char *name = strtok_r(list, ", ", &rest); ok && name;
         name = strtok_r(NULL, ", ", &rest))
        ok = sheet_require(q->state->walk.sheet, name, why) != NULL;
    free(list);
    return ok;
}

/* With a second try at three options, a guesser would be right more often than
 * not. So wherever marks matter, a choice gets one unless the lab says more. 0
 * is for any number. */
static int tries_that_count(const lab *l, const assignment_question *q,
                            bool in_course)
{
    int most = q->question->attempts;
    if (most == ATTEMPTS_UNSAID)
        most = q->kind->can_be_guessed ? l->choice_attempts : l->attempts;
    if (most == ATTEMPTS_UNSAID && q->kind->can_be_guessed)
        most = in_course || l->attempts > 0;
    return most == ATTEMPTS_ANY || q->question->is_prediction ? 0 : most;
}

static bool fill_question(lab_states *c, assignment_question *q, failure *why)
{
    const question *from = q->question;
    lab_state *s = q->state = lab_states_of_question(c, from, why);
    bool ok = s && lab_template_fill(c, s, from->ask, false, &q->ask, why);
    q->kind = question_kind_of(from, &(const char *){NULL});
    q->told_count = c->told_count;
    q->attempts = tries_that_count(c->variant.lab, q, *c->variant.course);
    ok = ok &&
         lab_template_fill(c, s, from->explain, false, &q->explain, why) &&
         lab_template_fill(c, s, from->call, true, &q->call, why);
    for (size_t k = 0; ok && k < from->hint_count; k++)
        ok = lab_template_fill(c, s, from->hint[k], false, &q->hint[k], why);
    if (ok)
        q->task = (task){.walk = &s->walk,
                         .tolerance = from->tolerance,
                         .constants_given = true};
    ok = ok && q->kind->fill_key(c, q, why) && check_shown_lines(q, why);
    c->told_count = q->told_count;
    return ok;
}

/* Whether some question of the lab needs the vapour pressure. */
static bool meets_saturation(const assignment *p)
{
    int distance[MOST_ROWS];
    for (const assignment_question *q = p->questions;
         q < p->questions + p->count; q++) {
        const sheet *s = q->state->walk.sheet;
        const sheet_row *Psat = sheet_row_of(s, "P^{sat}");
        if (!Psat || !q->task.line)
            continue;
        sheet_row_distances(s, q->task.line->row, distance);
        if (distance[Psat->index] >= 0)
            return true;
    }
    return false;
}

static bool read_fluids(assignment *p, failure *why)
{
    catalogue_init(&p->fluids);
    if (!p->lab->fluids)
        return true;
    char *path = lab_path(p->lab, p->lab->fluids);
    lines in;
    bool ok =
        lines_open(&in, path, why) && user_table_read(&p->fluids, &in, why);
    free(path);
    return ok;
}

/* The problem, and whatever else sets this variant apart. The first release
 * left out k_ij and P2, and its students' files hold this line. */
static char *summary_of(const lab_states *c, const problem *stated)
{
    const lab *l = c->variant.lab;
    const lab_section *section = c->variant.section;
    bool is_later = *c->variant.course || l->variable_count;
    text out = {0};
    problem_add_summary(stated, &out);
    for (int k = KEY_P2 + 1; k < CONDITION_COUNT; k++)
        is_later |= c->values[k] != NULL;
    for (int k = 0; is_later && k < CONDITION_COUNT; k++)
        if (!lab_conditions[k].in_summary && c->values[k])
            text_addf(&out, ", %s = %s", lab_conditions[k].name, c->values[k]);
    for (const lab_variable *v = l->variables;
         v < l->variables + l->variable_count; v++) {
        if (lab_variable_named(l, section, v->name) != v ||
            !variant_list_varies(v->value))
            continue;
        sheet *s = c->given->walk.sheet;
        const sheet_line *line = sheet_line_named(s, v->name);
        composed_unit u = line_unit(line);
        text_addf(
            &out, ", %s = %s", v->name,
            show_composed(sheet_value(s, line), line->dimension, &u).text);
    }
    if (*c->variant.course)
        text_addf(&out, ", course %s", c->variant.course);
    return text_take(&out);
}

static char *statement_of(const assignment *p)
{
    if (p->given)
        return memory_copy_string(p->given);
    problem *stated = memory_resize(NULL, 1, sizeof *stated);
    *stated = p->states.given->problem;
    problem_forget_example(stated);
    char *statement = summary_of(&p->states, stated);
    free(stated);
    return statement;
}

/* Even those that nothing uses must be sound. */
static bool open_definitions(lab_states *c, failure *why)
{
    const lab *l = c->variant.lab;
    bool ok = true;
    for (const lab_variable *v = l->variables;
         ok && v < l->variables + l->variable_count; v++)
        if (lab_variable_named(l, c->variant.section, v->name) == v)
            ok = lab_states_leave(
                c,
                lab_states_enter(c, why) &&
                    lab_name_find(c, c->given, v->name, why).line,
                v->line, why);
    for (size_t i = 0; ok && i < l->state_count; i++)
        ok = lab_states_named(c, l->states[i].name, why) != NULL;
    return ok;
}

static bool fill_text(assignment *p, const char *template, char **out,
                      failure *why)
{
    const keyfile *file = &p->lab->file;
    lab_states *c = &p->states;
    size_t line = 0;
    for (size_t i = 0; i < file->count; i++)
        line =
            file->entries[i].value == template ? file->entries[i].line : line;
    return lab_states_leave(
        c,
        lab_states_enter(c, why) &&
            lab_template_fill(c, p->state, template, false, out, why),
        line, why);
}

static bool fill(assignment *p, failure *why)
{
    const lab *l = p->lab;
    lab_states *c = &p->states;
    bool ok = open_definitions(c, why) &&
              (p->summary = summary_of(c, &c->given->problem)) &&
              fill_text(p, l->aims, &p->aims, why) &&
              fill_text(p, l->given, &p->given, why);
    while (ok && p->count < l->question_count) {
        assignment_question *q = &p->questions[p->count];
        q->question = &l->questions[p->count++];
        ok = lab_states_leave(
            c, lab_states_enter(c, why) && fill_question(c, q, why),
            q->question->line, why);
    }
    if (!ok || !fill_text(p, l->closing, &p->closing, why)) {
        text problem = {0};
        problem_add_summary(&p->state->problem, &problem);
        failure_set(why, why->kind, "%s (with %s)", why->message,
                    problem.bytes);
        text_free(&problem);
        return false;
    }
    p->statement = statement_of(p);
    bool before_saturation = !meets_saturation(p);
    for (size_t i = 0; i < p->count; i++)
        p->questions[i].task.before_saturation = before_saturation;
    return true;
}

assignment *assignment_of_variant(const variant *v, notation n, failure *why)
{
    assignment *p = memory_zeroed(1, sizeof *p);
    p->lab = v->lab;
    p->title = v->section->for_course && v->lab->course_title
                   ? v->lab->course_title
                   : v->lab->title;
    assignment_use_units(p, NULL);
    if (read_fluids(p, why) &&
        lab_states_open(&p->states, v, &p->fluids, n, why) &&
        (p->state = p->states.given) && fill(p, why))
        return p;
    assignment_free(p);
    return NULL;
}

assignment *assignment_open(const lab *l, const student_identity *who,
                            notation n, failure *why)
{
    variant v = variant_of(l, who);
    return assignment_of_variant(&v, n, why);
}

void assignment_free(assignment *p)
{
    if (!p)
        return;
    for (assignment_question *q = p->questions; q < p->questions + p->count;
         q++) {
        free(q->ask);
        free(q->explain);
        free(q->call);
        for (size_t k = 0; k < MOST_CHOICES; k++) {
            free(q->choice[k]);
            free(q->why[k]);
        }
        for (size_t k = 0; k < MOST_HINTS; k++)
            free(q->hint[k]);
    }
    lab_states_close(&p->states);
    catalogue_free(&p->fluids);
    free(p->summary);
    free(p->statement);
    free(p->aims);
    free(p->given);
    free(p->closing);
    free(p);
}

void assignment_use_units(const assignment *p, const assignment_question *q)
{
    units_borrow(p->lab->units, &(failure){0});
    if (q && q->task.line &&
        strcmp(q->task.unit.name, shown_name(q->task.line->dimension)) != 0)
        units_prefer(q->task.line->dimension, &q->task.unit);
}

void assignment_add_terms(const assignment_question *q, text *out)
{
    bool has_points = q->question->points != 1 && !q->question->is_prediction;
    if (has_points)
        text_addf(out, "%s points",
                  number_rounded(q->question->points, 6).digits);
    if (q->attempts)
        text_addf(out, "%s%d %s", has_points ? ", " : "", q->attempts,
                  q->attempts == 1 ? "try" : "tries");
}

void assignment_add_question(const assignment *p, size_t i, text *out)
{
    const assignment_question *q = &p->questions[i];
    text terms = {0};
    text_addf(out, "%zu. %s%s", i + 1,
              q->question->is_prediction ? "Predict first. " : "", q->ask);
    if (*q->task.unit.name && !q->call)
        text_addf(out, " [%s]", q->task.unit.name);
    assignment_add_terms(q, &terms);
    if (terms.length)
        text_addf(out, " (%s)", terms.bytes);
    for (size_t k = 0; k < q->question->choice_count; k++)
        text_addf(out, "\n%c) %s", 'a' + (int)k, q->choice[k]);
    text_free(&terms);
}

hints question_hints(const assignment_question *q)
{
    const char *book = q->question->book;
    return (hints){.task = &q->task,
                   .written = q->hint,
                   .written_count = q->question->hint_count,
                   .section = book ? book_section_labelled(book) : NULL};
}

bool question_can_read(const assignment_question *q, const char *typed)
{
    return *typed && q->kind->can_read(q, typed);
}

char *question_with_unit(const assignment_question *q, const char *typed)
{
    return q->task.line ? answer_text_in_full(&q->task, typed)
                        : memory_copy_string(typed);
}

static name_fit fit_of_own_name(const assignment_question *q, const char *typed)
{
    char *name = name_spelt_plainly(q->question->name),
         *plain = name_spelt_plainly(typed);
    name_fit fit = NO_FIT;
    if (strcasecmp(name, plain) == 0)
        fit = strcmp(name, plain) == 0 ? FITS : FITS_IN_OTHER_CASE;
    free(name);
    free(plain);
    return fit;
}

static name_fit fit_of_other_name(const assignment_question *q,
                                  const char *typed)
{
    if (!q->task.line || strcmp(q->task.line->name, q->question->name) != 0)
        return NO_FIT;
    char *spellings = line_spellings(q->task.line);
    name_fit fit = spellings_fit(spellings, typed);
    free(spellings);
    return fit;
}

/* Case matters only where it tells two questions apart, as with a and A.
 * Returns how many fit best, and sets `found` to one of them. */
static size_t best_fitting(const assignment *p, const char *typed,
                           name_fit (*fit_of)(const assignment_question *,
                                              const char *),
                           int *found)
{
    name_fit best = FITS_IN_OTHER_CASE;
    size_t count = 0;
    for (size_t i = 0; i < p->count; i++) {
        name_fit fit = fit_of(&p->questions[i], typed);
        if (fit < best)
            continue;
        count = fit > best ? 1 : count + 1;
        best = fit;
        *found = (int)i;
    }
    return count;
}

int assignment_question_named(const assignment *p, const char *name)
{
    int found = NO_QUESTION;
    size_t count = best_fitting(p, name, fit_of_own_name, &found);
    if (count == 0)
        count = best_fitting(p, name, fit_of_other_name, &found);
    return count == 1 ? found : NO_QUESTION;
}
