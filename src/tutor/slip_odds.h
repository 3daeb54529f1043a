/* Which slips could have given a wrong value, and whether the match is too good
 * to be chance. The book explains it under "Could it be a coincidence?". */
#ifndef TUTOR_SLIP_ODDS_H
#define TUTOR_SLIP_ODDS_H

#include "tutor/answer.h"

/* Each circle is weighed apart, so that a thousand remote slips do not drown
 * out a handful of likely ones. */
typedef enum slip_circle {
    WELL_KNOWN,
    IN_THIS_LINE,
    UPSTREAM,
    CIRCLE_COUNT
} slip_circle;

typedef struct suspect {
    const slip *slip;
    slip_circle circle;
    bool with_own; /* it is worked on from the student's own values */
    double si, weight;
    /* Set by slip_odds_weigh. */
    double density, rounding; /* of wrong answers near its value */
    double likelihood;        /* 0 unless it fits the answer */
    double coincidence;       /* the chance of so good a fit by luck */
    bool convinces;
    bool is_loose; /* it misses by more than the answer's last figure */
} suspect;

typedef struct slip_odds {
    sheet *sheet;
    const sheet_line *line;
    attempt *attempts[2]; /* without and with the student's values */
    slip_list slips;
    suspect *suspects;
    size_t count;
    /* How far other tables' constants could move the value; 0 to ignore that.
     */
    double spread;
} slip_odds;

/* Works the line once for each slip out to that circle. `own` may be NULL. */
void slip_odds_gather(slip_odds *e, sheet *s, const sheet_line *line,
                      const answer_set *own, slip_circle widest);
void slip_odds_free(slip_odds *e);

/* Puts the suspects that fit first, the likeliest at the head; returns how
 * many fit. */
size_t slip_odds_weigh(slip_odds *e, const answer *c);

/* The attempt that gave the suspect's value, ready to give other lines'. */
attempt *slip_odds_attempt(slip_odds *e, const suspect *s);

#endif
