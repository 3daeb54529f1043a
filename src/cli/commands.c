#include "cli/commands.h"

#include <errno.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>

#include "cli/output.h"
#include "fluids/user_table.h"
#include "problem/parse.h"
#include "problem/published_kij.h"
#include "problem/solve.h"
#include "problem/warnings.h"
#include "support/display.h"
#include "support/memory.h"
#include "support/names.h"
#include "tui/tui.h"
#include "units/quantity.h"

/* Runs of options, for an OPTION_SET. */
#define ANY_FLUID EVERY(OF_MODEL), EVERY(OF_FLUID), OPT_FLUIDS, OPT_UNITS
#define STATE ANY_FLUID, OPT_T, OPT_P
#define ANY_STATE ANY_FLUID, EVERY(OF_STATE)
#define PROCESS ANY_STATE, OPT_T2, OPT_P2, OPT_V2, OPT_FLOW, OPT_INPUT
#define WORKED ANY_STATE, EVERY(OF_PROCESS)
#define DATA OPT_JSON, OPT_CSV
#define RANGE OPT_FROM, OPT_TO, OPT_POINTS
#define STUDENT OPT_WORK, OPT_LABS, OPT_COURSE

static bool command_tui(request *r, failure *why)
{
    if (!problem_settle(&r->problem, why))
        return false;
    char *work = request_work_path(r), *labs = request_labs_folder(r);
    bool ok = request_identify(r, work, why) &&
              tui_run(&r->problem, &r->fluids, work, labs, why);
    free(work);
    free(labs);
    return ok;
}

static const command commands[] = {
    {"", "", "walk through the calculation on the screen", command_tui,
     OPTION_SET(WORKED, STUDENT), 0, 0, "--fluid propane -T 300"},
    {"steps", "", "the same walk as plain text", command_steps,
     OPTION_SET(WORKED, DATA), 0, 0, "--fluid propane -T 300 -P 5"},
    {"state", "-T T -P P", "every physical root, and which is stable",
     command_state, OPTION_SET(ANY_STATE, OPT_ALL, OPT_INPUT, DATA), 0, 0,
     "-T 500 -P 10"},
    {"sat", "-T T | -P P", "saturation of a pure fluid", command_sat,
     OPTION_SET(STATE, OPT_ALL, OPT_INPUT, DATA), 0, 0,
     "--fluid water -P 1atm"},
    {"dome", "", "a saturation table up to the critical point", command_dome,
     OPTION_SET(ANY_FLUID, RANGE, DATA), 0, 0, "--from 423 --points 18"},
    {"plot", "KIND [-o FILE]", "a plot: terminal, .png, .svg, .pdf or .gp",
     command_plot,
     OPTION_SET(ANY_STATE, RANGE, OPT_P2, OPT_EFFICIENCY, OPT_OUTPUT,
                OPT_WINDOW, DATA),
     1, 1, "dome -o dome.png"},
    {"bubble", "-T T | -P P", "every bubble point of a mixture", command_bubble,
     OPTION_SET(STATE, OPT_INPUT, DATA), 0, 0,
     "--mix methane=0.3,n-butane=0.7 -T 300"},
    {"dew", "-T T | -P P", "every dew point of a mixture", command_dew,
     OPTION_SET(STATE, OPT_INPUT, DATA), 0, 0,
     "--mix methane=0.8,n-butane=0.2 -T 310"},
    {"flash", "-T T -P P", "the stable phase or phases", command_flash,
     OPTION_SET(ANY_STATE, OPT_ALL, OPT_INPUT, DATA), 0, 0,
     "--mix methane=0.5,n-butane=0.5 -T 300 -P 40"},
    {"fit", "FILE --mix A,B", "a binary's k_ij from a table of T, P, x, y",
     command_fit, OPTION_SET(STATE, OPT_INPUT, OPT_OUTPUT, DATA), 0, 1,
     "data.csv --mix CO2,decane -o fit.png"},
    {"compare", "-T T [-P P]", "all models, against the real fluid",
     command_compare, OPTION_SET(ANY_STATE, DATA), 0, 0,
     "--fluid water -T 450"},
    {"change", "-T -P --T2 --P2", "ΔH and ΔS between two states",
     command_change, OPTION_SET(PROCESS, DATA), 0, 0,
     "--fluid methane -T 300 -P 1 --T2 400 --P2 100"},
    {"throttle", "-T -P --P2", "the outlet of a valve", command_throttle,
     OPTION_SET(PROCESS, OPT_OUTPUT, DATA), 0, 0,
     "--fluid propane -T 300 -P 15 --P2 2"},
    {"compress", "-T -P --P2", "the outlet of a compressor or turbine",
     command_compress, OPTION_SET(PROCESS, OPT_OUTPUT, OPT_EFFICIENCY, DATA), 0,
     0, "--fluid propane -T 260 -P 2 --P2 15"},
    {"check", "QUANTITY VALUE", "mark your value, or table; name the mistake",
     command_check,
     OPTION_SET(WORKED, OPT_GIVEN, OPT_HINT, OPT_INPUT, OPT_WORKING, OPT_MEANS,
                OPT_OUTPUT, DATA),
     0, MOST_WORDS, "alpha 1.2957"},
    {"fluids", "[WORD]", "the table of fluids", command_fluids,
     OPTION_SET(OPT_FLUIDS, OPT_UNITS, DATA), 0, 1, "butane"},
    {"book", "[SECTION | EQUATION]", "the book's contents, or that section",
     command_book, OPTION_SET(OPT_ALL), 0, MOST_WORDS, "5-10"},
    {"lab list", "", "the labs, and your progress", command_lab_list,
     OPTION_SET(STUDENT, DATA), 0, 0, ""},
    {"lab start", "LAB", "add a lab's questions to your work file",
     command_lab_start, OPTION_SET(STUDENT, OPT_ID, OPT_NAME), 1, 1,
     "1 --id s1234567"},
    {"lab answer", "LAB QUESTION VALUE", "save one answer and mark it",
     command_lab_answer, OPTION_SET(STUDENT, OPT_GIVEN), 3, MOST_WORDS,
     "1 m 0.8818"},
    {"lab hint", "LAB QUESTION", "hints, in stages", command_lab_hint,
     OPTION_SET(STUDENT, OPT_HINT), 2, 2, "1 alpha --hint 2"},
    {"lab mark", "[LAB...]", "mark the answers in your work file",
     command_lab_mark, OPTION_SET(STUDENT), 0, MOST_WORDS, "1"},
    {"lab run", "LAB [FILE]", "tangle, compile and test your exercise",
     command_lab_run, OPTION_SET(STUDENT), 1, 2, "10"},
    {"lab reset", "LAB", "set a lab's answers aside and start again",
     command_lab_reset, OPTION_SET(STUDENT), 1, 1, "1"},
    {"lab key", "[LAB...]", "the answers for one student ID", command_lab_key,
     OPTION_SET(STUDENT, OPT_ID, DATA), 0, MOST_WORDS, "1 --id s1234567"},
    {"lab handouts", "ROSTER [LAB...]", "handout and key PDFs for a class",
     command_lab_handouts,
     OPTION_SET(OPT_LABS, OPT_COURSE, OPT_PAPER, OPT_ID_COLUMN, OPT_OUTPUT), 1,
     MOST_WORDS, "roster.csv 1 2 -o week1"},
    {"lab grade", "FOLDER [LAB...]", "mark handed-in files into a CSV",
     command_lab_grade,
     OPTION_SET(OPT_LABS, OPT_ROSTER, OPT_ID_COLUMN, OPT_GRADEBOOK,
                OPT_ASSIGNMENT, OPT_COURSE, OPT_OUTPUT, OPT_CSV),
     1, MOST_WORDS, "handed-in 1 2 --roster roster.csv -o marks.csv"},
    {"lab verify", "[LAB...]", "check that a lab's variants can be solved",
     command_lab_verify, OPTION_SET(OPT_LABS), 0, MOST_WORDS, "--labs my-labs"},
};

const command *command_list(size_t *count)
{
    *count = COUNT_OF(commands);
    return commands;
}

bool command_takes(const command *c, option which)
{
    return which == OPT_ASCII || option_set_has(c->options, which);
}

static const command *find_command(const char *name, failure *why)
{
    suggestion guess = {.typed = name};
    for (const command *c = commands; c < commands + COUNT_OF(commands); c++) {
        if (strcmp(c->name, name) == 0)
            return c;
        suggestion_offer(&guess, c->name);
    }
    failure_set(why, FAILURE_BAD_INPUT,
                "unknown command \"%.80s\"; %s`eoslab --help` lists them", name,
                suggestion_words(&guess).text);
    return NULL;
}

static bool check_usage(const command *c, const request *r, failure *why)
{
    const char *space = *c->name ? " " : "";
    for (int place = 0; place < OPTION_COUNT; place++) {
        option which = option_listed(place);
        if (r->value[which] && !command_takes(c, which))
            return failure_set(
                why, FAILURE_BAD_INPUT,
                "`eoslab%s%s` does not take %s; see `eoslab%s%s --help`", space,
                c->name, option_spec_of(which)->name, space, c->name);
    }
    if (r->value[OPT_JSON] && r->value[OPT_CSV])
        return failure_set(why, FAILURE_BAD_INPUT,
                           "choose --json or --csv, not both");
    if (r->word_count > c->most_words)
        return failure_set(why, FAILURE_BAD_INPUT,
                           "did not expect \"%.80s\"; put quotes round a value "
                           "with a space in it, like -T \"25 C\"",
                           r->words[c->most_words]);
    return r->word_count >= c->least_words ||
           failure_set(why, FAILURE_BAD_INPUT,
                       "usage: eoslab %s %s; for example, eoslab %s %s",
                       c->name, c->usage, c->name, c->example);
}

problem_inputs request_inputs(const request *r)
{
    problem_inputs inputs;
    for (input_id i = 0; i < INPUT_COUNT; i++)
        inputs.typed[i] = r->value[i];
    return inputs;
}

static format format_of(const request *r)
{
    if (r->value[OPT_JSON])
        return FORMAT_JSON;
    return r->value[OPT_CSV] ? FORMAT_CSV : FORMAT_TEXT;
}

static bool read_own_fluids(request *r, failure *why)
{
    lines in;
    if (!r->value[OPT_FLUIDS])
        return true;
    if (!lines_open(&in, r->value[OPT_FLUIDS], why) ||
        !user_table_read(&r->fluids, &in, why))
        return false;
    print_notes(r->fluids.notes);
    return true;
}

/* Whether the result has what --all adds, or may have: a table is yet unread.
 */
static bool shows_all(const command *c, const request *r)
{
    const problem *p = &r->problem;
    bool has_phases =
        c->run != command_fit &&
        (c->run != command_compare || p->P != 0 || !givens_is_plain(&p->given));
    bool is_wide =
        givens_goes_beyond_TP(&p->given) || givens_says_how_much(&p->given);
    return has_phases &&
           (r->value[OPT_ALL] || r->value[OPT_INPUT] ||
            r->format == FORMAT_JSON || (r->format == FORMAT_CSV && is_wide));
}

static result_scope scope_of(const command *c, const request *r)
{
    result_scope scope = {.every_model = c->run == command_compare};
    if (c->run == command_plot)
        scope = plot_scope(r->words[0]);
    else if (c->run == command_steps && r->format != FORMAT_TEXT)
        scope = whole_scope; /* it lists the fluid's data */
    else if (c->run == command_steps)
        scope.masses = r->problem.system.n > 1;
    else
        scope.energies = scope.masses = shows_all(c, r);
    bool was = units_apply(true);
    scope.masses |= shown_anything_per_mass();
    units_apply(was);
    return scope;
}

/* On the screen, or for `check`, any of a fluid's data may yet be asked for. */
static void note_unused_data(const command *c, const request *r)
{
    problem_inputs typed = request_inputs(r);
    result_scope scope = whole_scope;
    if (c->run != command_tui && c->run != command_check)
        scope = scope_of(c, r);
    for (input_id i = 0; i < INPUT_COUNT; i++) {
        const char *reason = typed.typed[i]
                                 ? unused_reason(&r->problem, &typed, i, scope)
                                 : NULL;
        if (reason)
            request_note_unused(r, (option)i, reason);
    }
}

static bool prepare(const command *c, request *r, failure *why)
{
    const char *const *v = r->value;
    problem_inputs typed = request_inputs(r);
    r->format = format_of(r);
    catalogue_init(&r->fluids);
    if (!request_choose_units(r, why) || !read_own_fluids(r, why))
        return false;
    if (!command_takes(c, OPT_FLUID))
        return true;
    if (!problem_parse(&typed, &r->fluids, &r->problem, &r->notes, why)) {
        text_clear(&r->notes);
        request_note_bare_numbers(r, NULL); /* which may tell the cause */
        print_notes(text_string(&r->notes));
        return false;
    }
    if (r->problem.system.model->never_condenses && !command_takes(c, OPT_V))
        return failure_set(
            why, FAILURE_BAD_INPUT,
            "an ideal gas has no cubic and no liquid, so `eoslab%s%s` has "
            "nothing to show; try `eoslab state`",
            *c->name ? " " : "", c->name);
    warnings_on_model(&r->problem, &r->notes);
    request_note_unknown_mass(r);
    if (v[OPT_T])
        warnings_on_temperature(&r->problem, r->problem.T, false, &r->notes);
    request_note_bare_numbers(r, &r->problem);
    print_notes(text_string(&r->notes));
    note_unused_data(c, r);
    if (*c->name && c->run != command_fit && !v[OPT_KIJ]) {
        text hint = {0}; /* advice, so not among the result's notes */
        published_kij_add_hint(&r->problem, &hint);
        print_notes(text_string(&hint));
        text_free(&hint);
    }
    return true;
}

/* Takes the command's one or two words off the request. */
static void take_name(request *r, char *name, size_t size)
{
    size_t used = r->word_count > 0;
    if (r->word_count > 1 && strcmp(r->words[0], "lab") == 0)
        used = 2;
    snprintf(name, size, "%.59s%s%.58s", used ? r->words[0] : "",
             used == 2 ? " " : "", used == 2 ? r->words[1] : "");
    r->words += used;
    r->word_count -= used;
}

static void note_replaced(const options *o)
{
    for (option i = 0; i < OPTION_COUNT; i++) {
        if (!o->was_replaced[i])
            continue;
        char *note = text_format("%s was given more than once, and only the "
                                 "last was used: %.80s",
                                 option_spec_of(i)->name, o->value[i]);
        print_message("note: ", note);
        free(note);
    }
}

static bool dispatch(const options *o, request *r, failure *why)
{
    bool says_help = o->word_count && strcmp(o->words[0], "help") == 0;
    char name[128];
    r->words = o->words + says_help;
    r->word_count = o->word_count - says_help;
    take_name(r, name, sizeof name);
    if (o->value[OPT_ASCII])
        display_keep_to_ascii();
    if (o->value[OPT_VERSION])
        return printf("%s\n", PACKAGE_STRING) > 0;
    const command *c =
        find_command(strcmp(name, "lab") == 0 ? "lab list" : name, why);
    if (!c)
        return false;
    if (says_help || o->value[OPT_HELP]) {
        print_help(name);
        return true;
    }
    note_replaced(o);
    return check_usage(c, r, why) && prepare(c, r, why) && c->run(r, why);
}

int run_command_line(int argc, char **argv)
{
    options o;
    failure why = {0};
    static request only; /* large, and costs nothing until it is touched */
    request *r = &only;
    r->value = o.value;
    signal(SIGXFSZ, SIG_IGN); /* a quota is then an error that we can report */
    bool ok = options_read(&o, argc, argv, &why) && dispatch(&o, r, &why);
    if (fflush(stdout) != 0 || ferror(stdout))
        ok = failure_set(&why, FAILURE_SYSTEM, "cannot write the output: %s",
                         strerror(errno));
    if (!ok && *why.message)
        print_message("", why.message);
    catalogue_free(&r->fluids);
    text_free(&r->notes);
    options_free(&o);
    return ok ? 0 : (int)why.kind;
}

bool request_count(const request *r, option which, long least, long most,
                   long *count, failure *why)
{
    char *end;
    if (!r->value[which])
        return true;
    *count = strtol(r->value[which], &end, 10);
    return (!*end && end != r->value[which] && *count >= least &&
            *count <= most) ||
           failure_set(why, FAILURE_BAD_INPUT,
                       "%s needs a whole number from %ld to %ld",
                       option_spec_of(which)->name, least, most);
}

bool request_range(const request *r, double *from, double *to, failure *why)
{
    *from = *to = 0;
    if ((r->value[OPT_FROM] &&
         !problem_parse_T("--from", r->value[OPT_FROM], from, why)) ||
        (r->value[OPT_TO] &&
         !problem_parse_T("--to", r->value[OPT_TO], to, why)))
        return false;
    return *to == 0 || *from <= *to ||
           failure_set(why, FAILURE_BAD_INPUT, "--from is above --to");
}

void request_note_unused(const request *r, option which, const char *reason)
{
    if (!r->value[which])
        return;
    char *note = text_format("%s was not used, since %s.",
                             option_spec_of(which)->name, reason);
    print_message("note: ", note);
    free(note);
}

char *request_words(const request *r, size_t first)
{
    text all = {0};
    for (size_t i = first; i < r->word_count; i++)
        text_addf(&all, "%s%s", i > first ? " " : "", r->words[i]);
    return text_take(&all);
}
