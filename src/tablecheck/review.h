/* The verdict on a whole table. */
#ifndef TABLECHECK_REVIEW_H
#define TABLECHECK_REVIEW_H

#include "plot/plot.h"
#include "tablecheck/results.h"

enum { MOST_KEYS = 6 };

typedef enum table_verdict {
    TABLE_IS_RIGHT,
    TABLE_IS_CLOSE,    /* rounding explains what is over the tolerance */
    TABLE_IS_UNMARKED, /* nothing is wrong, but not all could be marked */
    TABLE_IS_WRONG
} table_verdict;

typedef struct review {
    table_verdict verdict;
    text left_out;         /* sentences on what was not marked */
    const char **unmarked; /* the columns among that */
    size_t unmarked_count;
    text assumed; /* sentences on units that the table does not give */
    text mistake,
        remark; /* sentences; `mistake` only for a cause that was found */
    slip_key keys[MOST_KEYS]; /* as a lab's `catches` has them */
    size_t key_count;
    bool *at; /* for each line of the sheet: may the bug be there? */
    const sheet_line *ask; /* the column that would best narrow that down */
    size_t unexplained;    /* wrong rows */
    bool is_rounding;      /* they are wrong only through rounding on the way */
    closeness faulted;     /* an entry counts as wrong from this closeness on */
} review;

/* Marks the table in the layout that suits it best, and leaves it so. */
void results_review(results *r, review *v);
void review_free(review *v);

/* "423 K", or "500 K, 10 bar". */
void review_add_state(text *out, const results *r, const results_row *row);

/* The student's values as points, over ours. */
void results_plot(results *r, const review *v, plot *p);

#endif
