/* The commands, and what each is handed. */
#ifndef CLI_COMMANDS_H
#define CLI_COMMANDS_H

#include "cli/options.h"
#include "fluids/catalogue.h"
#include "lab/lab_list.h"
#include "plot/kinds/kinds.h"
#include "problem/problem.h"
#include "problem/solve.h"
#include "problem/unused.h"
#include "units/quantity.h"
#include "work/write.h"

typedef enum format { FORMAT_TEXT, FORMAT_JSON, FORMAT_CSV } format;

typedef struct request {
    const char *const *value; /* of each option */
    const char *const *words; /* after the command's name */
    size_t word_count;
    format format;
    catalogue fluids;
    problem problem; /* if the command takes --fluid or --mix */
    text notes;      /* so far, a line each */
} request;

/* A failure with an empty message has already been reported. */
typedef bool command_function(request *r, failure *why);

typedef struct command {
    const char *name, *usage, *summary;
    command_function *run;
    option_set options;
    size_t least_words, most_words;
    const char *example;
} command;

const command *command_list(size_t *count);
bool command_takes(const command *c, option which);
int run_command_line(int argc, char **argv);

/* `topic` is a command, the first word of some, or "" for them all. */
void print_help(const char *topic);

command_function command_steps, command_state, command_sat, command_dome,
    command_plot, command_bubble, command_dew, command_flash, command_fit,
    command_compare, command_change, command_throttle, command_compress,
    command_check, command_check_value, command_check_table, command_fluids,
    command_book;
command_function command_lab_list, command_lab_start, command_lab_answer,
    command_lab_hint, command_lab_mark, command_lab_run, command_lab_reset,
    command_lab_key, command_lab_handouts, command_lab_grade,
    command_lab_verify;

/* Shared by the commands. The caller frees the strings. */
bool request_count(const request *r, option which, long least, long most,
                   long *count, failure *why);
bool request_range(const request *r, double *from, double *to, failure *why);
/* Says so, if the option was given. `reason` follows the word "since". */
void request_note_unused(const request *r, option which, const char *reason);
char *request_words(const request *r, size_t first); /* joined by spaces */
char *request_work_path(const request *r);
/* Puts any --id, --course and --name in the work file. */
bool request_identify(const request *r, const char *path, failure *why);
char *request_labs_folder(const request *r);
bool request_choose_units(const request *r, failure *why);
/* `p` is the problem, or NULL if that could not be read. */
void request_note_bare_numbers(request *r, const problem *p);
void request_note_unknown_mass(request *r);
void print_bare_value_note(const quantity *q);
/* Draws the process into the file of -o, if there is one. */
bool plot_save_process(const request *r, device d, failure *why);
/* What the plot of that name holds. */
result_scope plot_scope(const char *kind);
bool print_plot(const plot *p, failure *why);
/* The labs named by these words, or all of them if there are none. */
bool request_open_labs(const request *r, const char *const *words, size_t count,
                       lab_list *out, failure *why);

/* The options that describe the problem, as they were typed. */
problem_inputs request_inputs(const request *r);

#endif
