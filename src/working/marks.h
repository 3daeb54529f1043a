/* A page that is to be marked, and what is found on it. */
#ifndef WORKING_MARKS_H
#define WORKING_MARKS_H

#include "tutor/answer.h"

/* Relative: a T or P that is the same one, rounded or in another unit. */
#define SAME_STATE 2e-3

typedef struct page_task {
    const char *page;
    const problem *problem; /* it need not be settled */
    const char *means;      /* as for meanings_read */
    /* If they were not, the page's Tc, Pc and ω may be another table's. */
    bool constants_given;
} page_task;

/* Relative: how far apart two tables' critical constants may put a line. */
#define TABLES_DIFFER 0.03

#define OTHER_TABLES_CONSTANTS                                                 \
    "Some constants on the page are not the kit's. To have them checked, "     \
    "give yours with --Tc, --Pc and --omega."

typedef struct page_fault {
    int line;
    char quantity[32]; /* a line's name */
    char yours[200];   /* as written */
    char right[300];   /* the right formula; or "" */
    char finding[400]; /* what is wrong */
    char mistake[400]; /* its cause, if that is established; or "" */
    double effect;     /* relative, on the page's results */
} page_fault;

typedef struct page_marks {
    page_fault *faults; /* the one that matters most is first */
    size_t fault_count;
    int line_count;
    bool *unread;     /* by line, from 1 */
    text right_names; /* of what was found right, with ", " between */
    bool has_result;  /* something that was worked out has been marked */
    bool is_close;    /* something is right only if rounding is allowed for */
    text wanted;      /* names of the values that would settle what is unread */
    bool asks_for_more; /* they are wanted though every line was read */
    text remarks;       /* a line each */
} page_marks;

void page_marks_open(page_marks *m, const char *page);
/* A second fault of that quantity on that line is thrown away. */
void page_marks_add_fault(page_marks *m, const page_fault *fault);
/* To a list with ", " between its names, unless it is there. */
void page_marks_add_name(text *list, const char *name);
void page_marks_close(page_marks *m); /* puts the faults in order */
void page_marks_free(page_marks *m);

/* "right", "close", "wrong" or "unmarked". */
const char *page_marks_verdict(const page_marks *m);
bool page_marks_are_correct(const page_marks *m);

/* Fills in the quantity and the right formula. */
void page_fault_describe(page_fault *fault, const sheet_line *line);
/* Names a slip in the line itself, if one alone explains the value. `own` is
 * NULL for a script, which does not copy values from line to line. */
void page_fault_name_slip(page_fault *fault, const answer *c,
                          const answer_set *own);

#endif
