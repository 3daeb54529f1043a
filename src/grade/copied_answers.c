#include "grade/copied_answers.h"

#include <math.h>
#include <stdlib.h>

#include "tutor/answer_text.h"

variant_key variant_key_of(const assignment *p)
{
    variant_key key = {0};
    for (size_t i = 0; i < p->count; i++) {
        const assignment_question *q = &p->questions[i];
        key.value[i] = q->task.line && !q->question->is_prediction
                           ? task_value(&q->task)
                           : NAN;
    }
    return key;
}

static bool fits(const assignment *p, size_t i, const answer *c,
                 const variant_key *key)
{
    const task *t = &p->questions[i].task;
    return answer_fits(t->walk->sheet, c, key->value[i], t->tolerance);
}

size_t copied_answers_find(const assignment *p, const work *w,
                           const variant_key *keys, size_t count,
                           size_t *fitting)
{
    const variant_key own = variant_key_of(p);
    answer values[MOST_QUESTIONS];
    bool given[MOST_QUESTIONS], right[MOST_QUESTIONS];
    size_t answers = 0, own_fits = 0, best = count;
    for (size_t i = 0; i < p->count; i++) {
        char *typed = work_typed(w, p, i);
        given[i] = !isnan(own.value[i]) &&
                   answer_text_read(&p->questions[i].task, typed, &values[i]);
        free(typed);
        right[i] = given[i] && fits(p, i, &values[i], &own);
        answers += given[i];
        own_fits += right[i];
    }
    *fitting = 0;
    for (size_t k = 0; own_fits < answers && k < count; k++) {
        size_t gained = 0, lost = 0;
        for (size_t i = 0; i < p->count; i++) {
            bool theirs = given[i] && fits(p, i, &values[i], &keys[k]);
            gained += theirs && !right[i];
            lost += right[i] && !theirs;
        }
        size_t total = own_fits + gained - lost;
        bool clear =
            gained >= 2 + 2 * lost || (total == answers && answers >= 2);
        if (clear && total > *fitting) {
            *fitting = total;
            best = k;
        }
    }
    return best;
}
