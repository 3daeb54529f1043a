/* A problem put again at other states, from liquid to hot dense gas, so that a
 * formula can be tried where an approximation would fail. */
#ifndef TUTOR_TRIAL_STATES_H
#define TUTOR_TRIAL_STATES_H

#include "sheet/sheet.h"

/* The first is the problem's own. The last is nearly an ideal gas. */
enum { TRIAL_COUNT = 14, THIN_TRIAL = TRIAL_COUNT - 1 };

typedef struct trial_states {
    problem problem[TRIAL_COUNT];
    sheet *sheet[TRIAL_COUNT];
    bool is_opened[TRIAL_COUNT];
} trial_states;

/* The problem must be settled. */
trial_states *trial_states_open(const problem *p);
void trial_states_close(trial_states *all);

/* NULL if there is no such state, or if it is wet and the problem's own is not,
 * or the reverse. */
sheet *trial_states_sheet(trial_states *all, int k);

#endif
