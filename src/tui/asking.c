#include "sheet/line_unit.h"
#include "tui/asking.h"
#include "tutor/answer_text.h"
#include "tutor/closeness.h"
#include "tutor/search_fault.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

void asking_invite(const task *t, const verdict *v, text *out)
{
    if (v->correct)
        return;
    if (!v->ask) {
        text_add(out, " Type another value, or press ? for a hint.");
        return;
    }
    text_add(out, " ");
    tutor_add_question(t, v, out);
    text_add(out, " Press Enter to tell me, or type another value.");
}

void asking_add_unit(field *f, walk *w, const sheet_line *line)
{
    task t = {.walk = w,
              .line = line,
              .tolerance = USUAL_TOLERANCE,
              .unit = unit_as_composed(line_shown_unit(line, 0))};
    char *full = answer_text_in_full(&t, f->text);
    if (strcmp(full, f->text) != 0)
        field_set(f, full);
    free(full);
}

static void mark_again(asking *a)
{
    tutor_mark_typed(&a->task, a->answer.text, &a->own, &(answer){0},
                     &a->verdict, &(failure){0});
    a->active = a->verdict.ask != NULL;
    field_set(&a->field, "");
}

bool asking_start(asking *a, const task *t, const field *answer,
                  const answer_set *own, text *says)
{
    *a = (asking){.task = *t, .answer = *answer, .own = *own};
    mark_again(a);
    if (a->active) {
        text_clear(says);
        text_add(says, "Let us find the first line that went wrong. Type the "
                       "value that you had, without working it again.");
    }
    return a->active;
}

static void hear(asking *a, const answer *c, text *says)
{
    answer_set_put(&a->own, c);
    mark_again(a);
    sheet *s = a->task.walk->sheet;
    closeness_judge(s, &a->own);
    if (isnan(c->value.si))
        text_add(says, "Never mind. ");
    else if (search_is_asked_about(a->task.line, c->line))
        text_add(says, "Thank you. ");
    else if (answer_is_right(s, c))
        text_add(says, "That one is right. ");
    else if (answer_set_find(&a->own, c->line)->is_rounded)
        text_add(says, "That one is right, but for rounding. ");
    else if (a->active)
        text_add(says,
                 "That one is wrong too, so the slip is there or earlier. ");
    if (a->active && !*a->verdict.mistake)
        return;
    tutor_add_findings(&a->verdict, says);
    text_add(says, a->active
                       ? ""
                       : " Now type your answer again, or press ? for a hint.");
}

void asking_key(asking *a, int key, text *says)
{
    answer c = answer_unknown(a->verdict.ask);
    failure why;
    if (field_key(&a->field, key) || (key == PRESS_ENTER && !*a->field.text))
        return;
    text_clear(says);
    if (key == PRESS_ENTER)
        asking_add_unit(&a->field, a->task.walk, c.line);
    if (key == PRESS_ESCAPE)
        a->active = false;
    else if (key == PRESS_ENTER &&
             !answer_read(&c, c.line, a->field.text, &why))
        text_addf(says, "That was not understood: %s.", why.message);
    else if (key == PRESS_ENTER || key == PRESS_TAB)
        hear(a, &c, says);
}

void asking_draw(const asking *a, area *body)
{
    text prompt = {0};
    const char *unit = line_shown_unit(a->verdict.ask, 0).name;
    tutor_add_question(&a->task, &a->verdict, &prompt);
    if (*unit)
        text_addf(&prompt, " [%s]", unit);
    field_draw(&a->field, body, prompt.bytes);
    text_free(&prompt);
}
