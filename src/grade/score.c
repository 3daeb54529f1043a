#include "grade/score.h"

#include <stdlib.h>
#include <string.h>

#include "support/memory.h"
#include "work/mark.h"

enum { MOST_FILES_COMPARED = 20 };

/* One file, marked on one assignment. */
typedef struct script {
    const submission *file;
    const char *id;
    assignment *assignment;
    marks *marks;
} script;

static assignment *assignment_of(const grader *g, const lab *l, const char *id,
                                 const char *course)
{
    return assignment_open(l, &(student_identity){id, course}, NOTATION_ASCII,
                           g->why);
}

static void script_free(script *s)
{
    assignment_free(s->assignment);
    marks_free(s->marks);
    *s = (script){0};
}

static bool mark_as(const grader *g, const lab *l, const submission *f,
                    const char *id, script *s)
{
    *s = (script){.file = f,
                  .id = id,
                  .assignment = assignment_of(
                      g, l, id, f ? submission_course(f) : g->course)};
    if (s->assignment)
        s->marks = mark_assignment(s->assignment, f ? &f->work : &(work){0},
                                   JUST_MARK);
    return s->assignment;
}

static void keep_better(script *best, script *other)
{
    if (other->marks->right > best->marks->right) {
        script_free(best);
        *best = *other;
    } else {
        script_free(other);
    }
}

/* A student who mistyped their ID was shown that ID's numbers by the program,
 * and their own on the handout, so either may be what they worked from. Another
 * student's ID earns no such doubt. The course code is treated alike. */
static bool mark_file(const grader *g, const hand_in *row, const lab *l,
                      const submission *f, script *s)
{
    const char *own = row->student && *row->student->id ? row->student->id
                                                        : submission_id(f),
               *typed = submission_id(f);
    script other;
    if (!mark_as(g, l, f, own, s))
        return false;
    if (!same_id(own, typed) &&
        !roster_is_anothers_id(g->how->roster, row->student, typed)) {
        if (!mark_as(g, l, f, typed, &other))
            return false;
        keep_better(s, &other);
    }
    if (g->how->course && !same_id(g->course, submission_course(f))) {
        other = (script){.file = f,
                         .id = own,
                         .assignment = assignment_of(g, l, own, g->course)};
        if (!other.assignment)
            return false;
        other.marks = mark_assignment(other.assignment, &f->work, JUST_MARK);
        keep_better(s, &other);
    }
    return true;
}

static void compare_with_earlier(hand_in *row, const script *chosen,
                                 const script *earlier)
{
    size_t now = chosen->marks->right, before = earlier->marks->right;
    bool in_order = chosen->file->from.order > earlier->file->from.order &&
                    earlier->file->from.order > 0;
    const sender *a = &chosen->file->from, *b = &earlier->file->from;
    if (a->platform && a->platform == b->platform &&
        strcmp(a->key, b->key) != 0)
        text_add_once(&row->doubts,
                      "%s has the same ID, and may be from someone else",
                      earlier->file->path);
    if (in_order ? before > now : before != now)
        text_add_once(&row->doubts,
                      "%s was marked as the %s, but %s scores %zu on %s",
                      chosen->file->path, in_order ? "latest" : "last saved",
                      earlier->file->path, before, chosen->assignment->lab->id);
    else
        text_add_once(&row->remarks, "the latest of several files was marked");
}

/* Marks the latest file that has answers to the lab. */
static bool mark_latest(const grader *g, hand_in *row, const lab *l,
                        script *chosen)
{
    const submission *latest = hand_in_work(row);
    if (!latest)
        return mark_as(g, l, NULL, hand_in_id(row), chosen);
    bool ok = mark_file(g, row, l, latest, chosen);
    for (size_t k = 0, compared = 0;
         ok && k < row->count && compared < MOST_FILES_COMPARED; k++) {
        script earlier = {0};
        if (row->files[k]->fault || row->files[k] == latest)
            continue;
        compared++;
        ok = mark_file(g, row, l, row->files[k], &earlier);
        if (ok && earlier.marks->answered && !chosen->marks->answered) {
            script_free(chosen);
            *chosen = earlier;
            if (earlier.file->from.attempt < latest->from.attempt)
                text_add_once(&row->doubts,
                              "the latest attempt has no answers to %s, so an "
                              "earlier one was marked",
                              l->id);
            continue;
        }
        if (ok && earlier.marks->answered)
            compare_with_earlier(row, chosen, &earlier);
        script_free(&earlier);
    }
    return ok;
}

static void check_reading(hand_in *row, const script *s)
{
    const assignment *p = s->assignment;
    text unread = {0};
    char *rest;
    work_add_unread(&s->file->work, p, &unread);
    for (char *line = unread.length ? strtok_r(unread.bytes, "\n", &rest)
                                    : NULL;
         line; line = strtok_r(NULL, "\n", &rest))
        text_add_once(&row->doubts, "%s", line);
    text_free(&unread);
    for (size_t i = 0; i < p->count; i++) {
        const keyfile_entry *e = work_entry(&s->file->work, p, i);
        const sheet_line *line = p->questions[i].task.line;
        char *typed = work_typed(&s->file->work, p, i);
        arithmetic how;
        bool is_unclear =
            line && s->marks->of[i].grade == GRADE_WRONG &&
            arithmetic_read_working(typed, line->dimension, 0, &(quantity){0},
                                    &how, &(failure){0}) &&
            *how.doubt;
        free(typed);
        if (e && is_unclear)
            text_add_once(&row->doubts,
                          "line %zu was marked wrong, but is unclear. %s",
                          e->line + 1, how.doubt);
        if (e && s->marks->of[i].grade == GRADE_UNREADABLE)
            text_add_once(
                &row->doubts, "line %zu, `%s = %.60s`, was not understood",
                e->line + 1, p->questions[i].question->name, e->value);
    }
    if (s->file->is_rtf)
        text_add_once(&row->doubts, "it is an RTF file, whose text was marked");
}

static void check_variant(const grader *g, hand_in *row, size_t lab_index,
                          const script *s)
{
    const char *lab_id = s->assignment->lab->id;
    const work *w = &s->file->work;
    size_t count = g->class.count + 1, fitting;
    if (!*work_value(w, lab_id, "variant"))
        text_add_once(&row->doubts, "the variant line of %s is missing",
                      lab_id);
    if (s->marks->other_variant)
        text_add_once(&row->doubts,
                      "the answers were written for another variant of %s",
                      lab_id);
    if (!same_id(s->id, hand_in_id(row)))
        text_add_once(&row->doubts, "%s was marked on the variant of %s",
                      lab_id, *s->id ? s->id : "no ID");
    size_t like = copied_answers_find(s->assignment, w, g->keys[lab_index],
                                      count, &fitting);
    const char *whose =
        like + 1 < count ? hand_in_id(&g->class.rows[like]) : "";
    if (like < count && *whose)
        text_add_once(
            &row->doubts,
            "%zu answers to %s fit another student's variant, that of %s",
            fitting, lab_id, whose);
    else if (like < count)
        text_add_once(&row->doubts,
                      "%zu answers to %s fit the variant of no ID", fitting,
                      lab_id);
}

bool score_lab(grader *g, hand_in *row, size_t k, score *out, text *files)
{
    script s = {0};
    bool ok = mark_latest(g, row, g->how->labs->labs[k], &s);
    if (ok) {
        const marks *m = s.marks;
        *out = (score){(double)m->right, (double)m->out_of, m->points,
                       m->points_out_of, m->first_try,      (double)m->hints,
                       m->answered};
    }
    if (ok && s.file) {
        bool was_reset = work_was_reset(&s.file->work, s.assignment->lab->id);
        check_reading(row, &s);
        if (out->answered) {
            check_variant(g, row, k, &s);
            text_add_once(files, "%s", s.file->path);
        } else if (g->how->all_set || was_reset) {
            text_add_once(&row->doubts, "there are no answers to %s%s",
                          s.assignment->lab->id,
                          was_reset ? " since it was reset" : "");
        }
        mistake_counts_add(&g->mistakes, (size_t)(row - g->class.rows),
                           s.assignment, &s.file->work);
    }
    script_free(&s);
    return ok;
}

bool score_find_keys(grader *g, size_t k)
{
    g->keys[k] = memory_zeroed(g->class.count + 1, sizeof(variant_key));
    for (size_t i = 0; i <= g->class.count; i++) {
        assignment *p = assignment_of(
            g, g->how->labs->labs[k],
            i < g->class.count ? hand_in_id(&g->class.rows[i]) : "", g->course);
        if (!p)
            return false;
        g->keys[k][i] = variant_key_of(p);
        assignment_free(p);
    }
    return true;
}
