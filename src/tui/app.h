/* What the screens share, and the screens themselves. */
#ifndef TUI_APP_H
#define TUI_APP_H

#include "fluids/catalogue.h"
#include "lab/labfile.h"
#include "tui/field.h"
#include "tutor/tutor.h"

typedef struct app {
    problem *problem;
    const catalogue *fluids;
    const char *work_path, *labs_folder;
    walk walk;
    bool walk_is_stale;
    unsigned revision; /* counts changes to the problem */
    double T, P;       /* the problem's, when it was last settled */
    bool T_was_bare;
    text message; /* shown until the next key */
    /* Set by a lab that has results which may not be seen yet. */
    bool (*withholds)(const sheet_line *line, const void *context);
    const void *withholding;
} app;

/* Call after any change to the problem's fluids, model, T or P. */
void app_changed(app *a);
/* Takes up another problem, which is settled already. */
void app_replace(app *a, const problem *p);
walk *app_walk(app *a);
void app_say(app *a, const char *message);
/* The title bar with the problem in it, and any message or notes. */
area app_frame(app *a, const char *right, const char *keys);

/* The keys that change the problem, from any screen; true if it was one. */
bool edit_by_key(app *a, const screen *behind, int key);
/* Returns NULL if the user chose none. */
const eos_fluid *edit_choose_fluid(const app *a, const char *title,
                                   bool *wants_to_type);

void walk_screen(app *a, bool inside_lab);
void question_screen(app *a);
void mixture_screen(app *a);
void plot_screen(app *a, const char *kind);
void compare_screen(app *a);
void lab_list_screen(app *a);
void lab_screen(app *a, const lab *l);
void plot_screen_save(app *a, const screen *behind, const char *kind,
                      const problem *p);
void help_screen(void);

#endif
