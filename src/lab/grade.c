#include "lab/grade.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "lab/marking.h"
#include "lab/variant.h"
#include "support/cells.h"
#include "support/file.h"
#include "support/memory.h"

enum { MOST_FILES = 20000, MISTAKES_LISTED = 10 };

typedef struct tally {
    char *what;
    size_t students, last_student;
} tally;

typedef struct grader {
    const shelf *labs;
    grades *out;
    tally *tallies;
    size_t tally_count;
    char **ids; /* of the files so far */
    size_t files;
} grader;

/* Each student counts once for each mistake, however often they made it. */
static void count_mistake(grader *g, const char *what)
{
    size_t i = 0;
    while (i < g->tally_count && strcmp(g->tallies[i].what, what) != 0)
        i++;
    if (i == g->tally_count) {
        g->tallies = memory_resize(g->tallies, ++g->tally_count, sizeof(tally));
        g->tallies[i] = (tally){memory_copy_string(what), 0, 0};
    }
    g->tallies[i].students += g->tallies[i].last_student != g->files + 1;
    g->tallies[i].last_student = g->files + 1;
}

static void count_mistakes(grader *g, const paper *p, const work *w)
{
    for (size_t i = 0; i < p->count; i++) {
        const char *name = p->questions[i].question->name,
                   *typed = work_value(w, p->lab->id, name);
        for (size_t k = 0; typed && k < 50;
             typed = work_tried(w, p->lab->id, name, k++)) {
            mark m;
            mark_answer(p, i, typed, w, NAME_IT, &m);
            for (size_t c = 0;
                 m.grade == GRADE_WRONG && c < m.verdict.cause_count; c++)
                count_mistake(g, m.verdict.causes[c].phrase);
            if (m.grade == GRADE_WRONG && m.verdict.cause_count == 0) {
                char *what = text_format(
                    "%s, question %s: a wrong answer of no named kind",
                    p->lab->id, name);
                count_mistake(g, what);
                free(what);
            }
        }
    }
}

static bool load(const char *path, work *w, failure *why)
{
    struct stat status;
    *w = (work){0};
    if (stat(path, &status) != 0 || !S_ISREG(status.st_mode))
        return failure_set(why, FAILURE_BAD_INPUT, "%s is not a file", path);
    return work_load(w, path, why) &&
           (w->count ||
            failure_set(why, FAILURE_BAD_INPUT, "%s is empty", path));
}

static void add_note(text *notes, const char *first, const char *second)
{
    text_addf(notes, "%s%s%s", notes->length ? "; " : "", first, second);
}

static bool add_scores(grader *g, const work *w, cells *row, text *notes,
                       failure *why)
{
    size_t total = 0, out_of = 0;
    for (size_t k = 0; k < g->labs->count; k++) {
        const lab *l = g->labs->labs[k];
        paper *p = paper_for(l, w, NOTATION_ASCII, why);
        if (!p)
            return false;
        marks *m = mark_paper(p, w, JUST_MARK);
        char *heading = text_format("%s (of %zu)", l->id, m->out_of);
        cells_number(row, heading, (double)m->right);
        total += m->right;
        out_of += m->out_of;
        if (m->other_variant && m->answered)
            add_note(notes, "the answers were written for another variant of ",
                     l->id);
        count_mistakes(g, p, w);
        free(heading);
        free(m);
        paper_free(p);
    }
    cells_number(row, "total", (double)total);
    cells_number(row, "out_of", (double)out_of);
    return true;
}

static bool grade_file(grader *g, const char *folder, const char *name,
                       failure *why)
{
    char *path = text_format("%s/%s", folder, name);
    cells row = {0};
    text notes = {0};
    work w, nothing = {0};
    failure damage;
    bool readable = load(path, &w, &damage);
    const char *id = work_value(&w, NULL, "id");
    if (!readable)
        add_note(&notes, "damaged: ", damage.message);
    else if (!*id)
        add_note(&notes, "no student ID", "");
    bool repeated = false;
    for (size_t i = 0; *id && i < g->files && !repeated; i++)
        repeated = same_student(id, g->ids[i]);
    if (repeated)
        add_note(&notes, "an earlier file has the same ID", "");
    cells_text(&row, "id", id);
    cells_text(&row, "name", work_value(&w, NULL, "name"));
    row.blank = !readable;
    bool ok = add_scores(g, readable ? &w : &nothing, &row, &notes, why);
    row.blank = false;
    cells_text(&row, "file", name);
    cells_text(&row, "status", notes.length ? notes.bytes : "ok");
    cells_end(&row, g->files == 0, &g->out->csv);
    if (notes.length)
        text_addf(&g->out->problems, "%s: %s\n", name, notes.bytes);
    g->ids[g->files++] = memory_copy_string(id);
    keyfile_free(&w);
    text_free(&notes);
    free(path);
    return ok;
}

static int commonest_first(const void *a, const void *b)
{
    const tally *x = a, *y = b;
    return x->students != y->students ? (x->students < y->students ? 1 : -1)
                                      : strcmp(x->what, y->what);
}

static void list_mistakes(const grader *g)
{
    text_add(&g->out->mistakes, g->tally_count
                                    ? "The commonest mistakes, by the number "
                                      "of students who made them:\n"
                                    : "No mistakes were found.\n");
    if (g->tally_count)
        qsort(g->tallies, g->tally_count, sizeof(tally), commonest_first);
    for (size_t i = 0; i < g->tally_count; i++) {
        if (i < MISTAKES_LISTED)
            text_addf(&g->out->mistakes, "%4zu  %s\n", g->tallies[i].students,
                      g->tallies[i].what);
        free(g->tallies[i].what);
    }
}

bool grade_folder(const shelf *labs, const char *folder, grades *out,
                  failure *why)
{
    listing files;
    *out = (grades){0};
    bool ok = listing_read(&files, folder, why);
    if (ok && (files.count == 0 || files.count > MOST_FILES))
        ok = failure_set(why, FAILURE_BAD_INPUT,
                         "%s must hold from 1 to %d work files", folder,
                         MOST_FILES);
    grader g = {.labs = labs,
                .out = out,
                .ids = memory_zeroed(files.count, sizeof(char *))};
    for (size_t i = 0; ok && i < files.count; i++)
        ok = grade_file(&g, folder, files.names[i], why);
    list_mistakes(&g);
    listing_free(&(listing){g.ids, g.files});
    listing_free(&files);
    free(g.tallies);
    return ok;
}

void grades_free(grades *g)
{
    text_free(&g->csv);
    text_free(&g->mistakes);
    text_free(&g->problems);
}
