#include "grade/grade.h"

#include <stdlib.h>
#include <string.h>

#include "grade/score.h"
#include "support/cells.h"
#include "support/memory.h"

/* The lines, with "; " between; the caller frees it. */
static char *joined(const text *lines, const char *if_none)
{
    text all = {0};
    text_add(&all, lines->length ? "" : if_none);
    for (size_t i = 0; i + 1 < lines->length; i++)
        lines->bytes[i] == '\n' ? text_add(&all, "; ")
                                : text_add_bytes(&all, lines->bytes + i, 1);
    return text_take(&all);
}

/* Three questions of 0.1 points make 0.3. */
static double tidy(double points)
{
    return round(points * 1e6) / 1e6;
}

static void add_lab_cell(cells *c, const lab *l, const char *what, double value)
{
    char *heading = text_format("%s %s", l->id, what);
    cells_number(c, heading, tidy(value));
    free(heading);
}

static void add_row(grader *g, const hand_in *row, const score *scores,
                    const score *total, const text *files)
{
    const lab_list *labs = g->how->labs;
    const submission *f = hand_in_work(row);
    const char *name = row->student ? row->student->name
                       : f          ? work_value(&f->work, NULL, "name")
                                    : "";
    if (!*name && row->count && row->files[0]->from.platform)
        name = row->files[0]->from.name;
    char *file = joined(files, f            ? f->path
                               : row->count ? row->files[0]->path
                                            : ""),
         *status = joined(&row->doubts, "ok"),
         *remarks = joined(&row->remarks, ""), out_of[32];
    cells c = {0};
    cells_text(&c, "id", hand_in_id(row));
    cells_text(&c, "name", name);
    c.blank = !f;
    for (size_t k = 0; k < labs->count; k++) {
        snprintf(out_of, sizeof out_of, "(of %.0f)", scores[k].out_of);
        add_lab_cell(&c, labs->labs[k], out_of, scores[k].right);
    }
    cells_number(&c, "total", total->right);
    cells_number(&c, "out_of", total->out_of);
    c.blank = false;
    cells_text(&c, "file", file);
    cells_text(&c, "status", status);
    c.blank = !f;
    for (size_t k = 0; k < labs->count; k++) {
        add_lab_cell(&c, labs->labs[k], "points", scores[k].points);
        add_lab_cell(&c, labs->labs[k], "first try", scores[k].first_try);
        add_lab_cell(&c, labs->labs[k], "hints", scores[k].hints);
    }
    cells_number(&c, "points", tidy(total->points));
    cells_number(&c, "points_out_of", tidy(total->points_out_of));
    cells_number(&c, "first_try", tidy(total->first_try));
    cells_number(&c, "hints", total->hints);
    c.blank = false;
    cells_text(&c, "remarks", remarks);
    cells_end(&c, row == g->class.rows, &g->out->csv);
    if (row->doubts.length && row->student)
        text_addf(&g->out->problems, "%s (%s): %s\n", name,
                  *hand_in_id(row) ? hand_in_id(row) : "no ID", status);
    else if (row->doubts.length)
        text_addf(&g->out->problems, "%s: %s\n", file, status);
    free(file);
    free(status);
    free(remarks);
}

static bool grade_row(grader *g, hand_in *row)
{
    const submission *f = hand_in_work(row);
    score *scores = memory_zeroed(g->how->labs->count, sizeof *scores),
          total = {0};
    text files = {0};
    bool ok = true;
    for (size_t k = 0; ok && k < g->how->labs->count; k++) {
        const score *s = &scores[k];
        ok = score_lab(g, row, k, &scores[k], &files);
        total = (score){total.right + s->right,
                        total.out_of + s->out_of,
                        total.points + s->points,
                        total.points_out_of + s->points_out_of,
                        total.first_try + s->first_try,
                        total.hints + s->hints,
                        total.answered + s->answered};
    }
    if (f && !total.answered && !g->how->all_set)
        text_add_once(&row->doubts, "there are no answers");
    if (f && !same_id(submission_course(f), g->course))
        text_add_once(&row->doubts, "the file has %s%s, and the class has %s",
                      *submission_course(f) ? "the course code "
                                            : "no course code",
                      submission_course(f), *g->course ? g->course : "none");
    if (row->count && row->files[0]->from.late)
        text_add_once(&row->remarks, "late");
    if (ok)
        add_row(g, row, scores, &total, &files);
    g->out->points[row - g->class.rows] = f ? total.points : NAN;
    g->out->out_of = tidy(total.points_out_of);
    g->out->marked += f != NULL;
    g->out->doubtful += f && row->doubts.length;
    text_free(&files);
    free(scores);
    return ok;
}

/* The code that most of the files have, if most have the same. */
static const char *commonest_course(const hand_ins *class)
{
    const char *leader = "";
    size_t lead = 0;
    for (size_t i = 0; i < class->count; i++) {
        const submission *f = hand_in_work(&class->rows[i]);
        if (!f)
            continue;
        leader = lead ? leader : submission_course(f);
        lead = same_id(leader, submission_course(f)) ? lead + 1 : lead - 1;
    }
    return leader;
}

bool grade_class(const grading *how, const submissions *files, grades *out,
                 failure *why)
{
    grader g = {.how = how,
                .out = out,
                .why = why,
                .keys = memory_zeroed(how->labs->count, sizeof(variant_key *))};
    bool ok = true;
    hand_ins_sort(&g.class, files, how->roster);
    *out = (grades){.points = memory_zeroed(g.class.count, sizeof(double))};
    g.course = how->course ? how->course : commonest_course(&g.class);
    for (size_t k = 0; ok && k < how->labs->count; k++)
        ok = score_find_keys(&g, k);
    for (size_t i = 0; ok && i < g.class.count; i++)
        ok = grade_row(&g, &g.class.rows[i]);
    mistake_counts_end(&g.mistakes, &out->mistakes);
    for (size_t k = 0; k < how->labs->count; k++)
        free(g.keys[k]);
    free((void *)g.keys);
    hand_ins_free(&g.class);
    return ok;
}

void grades_free(grades *g)
{
    text_free(&g->csv);
    text_free(&g->mistakes);
    text_free(&g->problems);
    free(g->points);
}
