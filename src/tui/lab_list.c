/* The labs, with the student's progress in each. */
#include <stdlib.h>

#include "lab/lab_list.h"
#include "support/memory.h"
#include "tui/app.h"
#include "work/mark.h"
#include "work/write.h"

typedef struct progress {
    size_t right, out_of;
    bool begun, complete;
    const char *title;
} progress;

typedef struct lister {
    app *app;
    screen screen;
    lab_list labs;
    work work;
    progress *progress;
    int place;
} lister;

/* Marks the work afresh, since it may have been edited elsewhere. */
static bool reload(lister *l, failure *why)
{
    keyfile_free(&l->work);
    if (!work_load(&l->work, l->app->work_path, why))
        return failure_set(why, why->kind,
                           "%s. The file was left as it is; mend it, or start "
                           "with --work and another name.",
                           why->message);
    for (size_t k = 0; k < l->labs.count; k++) {
        assignment *p =
            work_assignment(l->labs.labs[k], &l->work, show_notation(), why);
        if (!p)
            return false;
        marks *m = mark_assignment(p, &l->work, JUST_MARK);
        l->progress[k] = (progress){m->right, m->out_of, m->answered > 0,
                                    m->complete, p->title};
        marks_record(l->app->work_path, p, &l->work, m, &(failure){0});
        marks_free(m);
        assignment_free(p);
    }
    return true;
}

static void draw(void *self)
{
    const lister *l = self;
    const char *id = work_value(&l->work, NULL, "id");
    const char *course = work_value(&l->work, NULL, "course");
    char *who = text_format("%s  %s%s%s%s", work_value(&l->work, NULL, "name"),
                            *id ? "ID " : "no student ID", id,
                            *course ? "  " : "", course);
    char *where =
        text_format("Each answer is saved at once in %s", l->app->work_path);
    area body = draw_frame("eoslab  Labs", who,
                           "↑↓ move  Enter open  r reset  i ID and name  c "
                           "course code  Esc back  ");
    draw_message(&body, l->app->message.length ? LOOK_WARNING : LOOK_FAINT,
                 l->app->message.length ? l->app->message.bytes : where);
    int rows = body.rows - 2, first = l->place / rows * rows;
    for (int k = first; k < (int)l->labs.count && k < first + rows; k++) {
        const lab *it = l->labs.labs[k];
        const progress *p = &l->progress[k];
        char *state =
            text_format("%s %2zu/%-2zu %3s%s",
                        p->complete ? "done"
                        : p->begun  ? " ..."
                                    : "    ",
                        p->right, p->out_of, it->minutes ? it->minutes : "",
                        it->minutes ? " min" : "    ");
        int row = body.top + 1 + k - first;
        draw_text(row, body.left, 2, LOOK_TITLE, k == l->place ? "▸" : "");
        draw_label(row, body.left + 2, body.columns - 22,
                   k == l->place ? LOOK_CHOSEN : LOOK_PLAIN, p->title);
        draw_text(row, body.left + body.columns - 19, 19,
                  p->complete ? LOOK_RESULT : LOOK_FAINT, state);
        free(state);
    }
    free(who);
    free(where);
}

static bool accept_id(const char *typed, void *context, failure *why)
{
    return work_identify(((lister *)context)->app->work_path,
                         &(student_identity){.id = typed}, NULL, why);
}

static bool accept_course(const char *typed, void *context, failure *why)
{
    return work_identify(((lister *)context)->app->work_path,
                         &(student_identity){.course = typed}, NULL, why);
}

static bool accept_name(const char *typed, void *context, failure *why)
{
    return work_identify(((lister *)context)->app->work_path,
                         &(student_identity){0}, typed, why);
}

static bool identify(lister *l)
{
    return field_ask(&l->screen, "Your student ID (or leave it empty):",
                     work_value(&l->work, NULL, "id"), accept_id, l) &&
           field_ask(&l->screen,
                     "Your name:", work_value(&l->work, NULL, "name"),
                     accept_name, l);
}

/* A course code alone may have made the file. */
static bool is_known(const lister *l)
{
    return *work_value(&l->work, NULL, "id") ||
           (l->work.count && !*work_value(&l->work, NULL, "course"));
}

static bool accept_reset(const char *typed, void *context, failure *why)
{
    const lister *l = context;
    return (*typed != 'y' && *typed != 'Y') ||
           work_reset(l->app->work_path, l->labs.labs[l->place]->id, why);
}

static bool key(void *self, int key)
{
    lister *l = self;
    failure why;
    app_say(l->app, "");
    if (terminal_scroll(key, 10, &l->place)) {
        l->place = l->place < 0                     ? 0
                   : l->place >= (int)l->labs.count ? (int)l->labs.count - 1
                                                    : l->place;
        return true;
    }
    if (key == PRESS_ESCAPE || key == 'q')
        return false;
    if (key == 'i')
        identify(l);
    else if (key == 'c')
        field_ask(&l->screen,
                  "The course code on your handout (or leave it empty):",
                  work_value(&l->work, NULL, "course"), accept_course, l);
    else if (key == 'r')
        field_ask(&l->screen,
                  "Set this lab's answers aside and start again? (y/n)", "",
                  accept_reset, l);
    else if (key == PRESS_ENTER && (is_known(l) || identify(l)))
        lab_screen(l->app, l->labs.labs[l->place]);
    bool ok = reload(l, &why);
    if (!ok)
        app_say(l->app, why.message);
    return ok;
}

void lab_list_screen(app *a)
{
    lister l = {a, {draw, key, NULL, &l}, .place = 0};
    failure why;
    bool ok = lab_list_open(&l.labs, a->labs_folder, &why);
    l.progress = memory_zeroed(l.labs.count, sizeof(progress));
    ok = ok && reload(&l, &why);
    for (int k = (int)l.labs.count - 1; ok && k >= 0; k--)
        l.place = l.progress[k].complete ? l.place : k;
    if (ok)
        screen_run(&l.screen);
    else
        app_say(a, why.message);
    free(l.progress);
    keyfile_free(&l.work);
    lab_list_free(&l.labs);
    units_give_back(); /* each lab has set its own */
}
