/* An account of how a table came to be wrong, and how well it fits. */
#ifndef TABLECHECK_HYPOTHESIS_H
#define TABLECHECK_HYPOTHESIS_H

#include "tablecheck/results.h"

enum { MOST_FACTORS = 3, SAMPLE_SIZE = 12 };

typedef struct hypothesis {
    const slip *slips[2];
    /* Rows of the sheet whose values are all off by some factor. */
    const sheet_row *scaled[MOST_FACTORS];
    double factor[MOST_FACTORS];
} hypothesis;

/* What a hypothesis must give: a few rows that stand for all, the wrong ones
 * first. */
typedef struct evidence {
    const results_row *row[SAMPLE_SIZE];
    int count, wrong;
    /* If not NULL, only these columns, each worked from the student's own
     * earlier ones. */
    const bool *own_columns;
    const sheet_row *at_fault; /* the other columns need only stay right */
    /* Beyond the rounding of what is printed, an entry may be out by */
    bool within_tolerance; /* the tutor's tolerance */
    bool is_rough;         /* a rounded T, P or V, or a search's last step */
} evidence;

/* Of the rows that `wanted` marks, or of all the ordinary ones if it is NULL.
 */
evidence evidence_of(const results *r, const bool *wanted);
/* How many different ones its rows are at. */
int evidence_temperatures(const evidence *ev);
/* In SI: how far a hypothesis may be from the entry. */
double evidence_slack(const evidence *ev, const results_entry *e);

void hypothesis_work(results *r, const hypothesis *t, const results_row *row,
                     double *values);
/* Scales those of its rows that use P, or those that do not. */
void hypothesis_scale(results *r, const hypothesis *t, bool using_P);
void hypothesis_undo(results *r, const hypothesis *t);

/* How far it is from the row's worst entry, in slacks: up to 1 is a fit. */
double hypothesis_distance(results *r, const hypothesis *t, const evidence *ev,
                           const results_row *row);
bool hypothesis_gives(results *r, const hypothesis *t, const evidence *ev);

/* Finds the factors that fit best, and says whether it then gives the rows. */
bool hypothesis_fit(results *r, hypothesis *t, const evidence *ev);

#endif
