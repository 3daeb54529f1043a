#include "grade/common_mistakes.h"

#include <stdlib.h>
#include <string.h>

#include "support/memory.h"
#include "work/mark.h"
#include "work/tries.h"

enum { MISTAKES_LISTED = 10 };

typedef struct mistake_counts_line {
    char *what;
    size_t students, last_student; /* counted from 1 */
} mistake_counts_line;

static void count_mistake(mistake_counts *t, size_t who, const char *what)
{
    size_t i = 0;
    while (i < t->count && strcmp(t->lines[i].what, what) != 0)
        i++;
    if (i == t->count) {
        MEMORY_GROW(t->lines, t->count);
        t->count++;
        t->lines[i] = (mistake_counts_line){memory_copy_string(what), 0, 0};
    }
    t->lines[i].students += t->lines[i].last_student != who + 1;
    t->lines[i].last_student = who + 1;
}

void mistake_counts_add(mistake_counts *t, size_t student, const assignment *p,
                        const work *w)
{
    for (size_t i = 0; i < p->count; i++) {
        const char *name = p->questions[i].question->name;
        tries all = tries_read(w, p, i, "");
        for (size_t k = 0; k < all.count; k++) {
            mark m;
            mark_answer(p, i, all.typed[k], w, NAME_IT, &m);
            for (size_t c = 0;
                 m.grade == GRADE_WRONG && c < m.verdict.cause_count; c++)
                count_mistake(t, student, m.verdict.causes[c].phrase);
            if (m.grade == GRADE_WRONG && m.verdict.cause_count == 0) {
                char *what = text_format(
                    "%s, question %s: a wrong answer of no named kind",
                    p->lab->id, name);
                count_mistake(t, student, what);
                free(what);
            }
            mark_free(&m);
        }
        tries_free(&all);
    }
}

static int commonest_first(const void *a, const void *b)
{
    const mistake_counts_line *x = a, *y = b;
    return x->students != y->students ? (x->students < y->students ? 1 : -1)
                                      : strcmp(x->what, y->what);
}

void mistake_counts_end(mistake_counts *t, text *out)
{
    text_add(out, t->count ? "The commonest mistakes, by the number of "
                             "students who made them:\n"
                           : "No mistakes were found.\n");
    if (t->count)
        qsort(t->lines, t->count, sizeof(mistake_counts_line), commonest_first);
    for (size_t i = 0; i < t->count; i++) {
        if (i < MISTAKES_LISTED)
            text_addf(out, "%4zu  %s\n", t->lines[i].students,
                      t->lines[i].what);
        free(t->lines[i].what);
    }
    free(t->lines);
    *t = (mistake_counts){0};
}
